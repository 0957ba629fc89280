import { beforeAll, expect } from 'vitest';
import { restAdmin } from '#testing/admin';
import type { TestShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';

/** Calls that must succeed give their body. A path starts below `V1/`, or with a slash below `rest/`. */
export function restCalls(client: () => Visitor) {
  const send = (method: string, path: string, body?: unknown) =>
    client().json(method, path.startsWith('/') ? `/rest${path}` : `/rest/V1/${path}`, body);
  const call = (method: string) => async (path: string, body?: unknown) => {
    const answer = await send(method, path, body);
    expect(answer.status, `${method} ${path}: ${JSON.stringify(answer.body)}`).toBe(200);
    return answer.body;
  };
  return { send, get: call('GET'), post: call('POST'), put: call('PUT'), delete: call('DELETE') };
}

export type RestCalls = ReturnType<typeof restCalls>;

/** An admin user with full access. */
export function useRestAdmin(shop: TestShop) {
  let client: Visitor;
  beforeAll(async () => {
    client = await restAdmin(shop);
  });
  return restCalls(() => client);
}

export function simpleProduct(sku: string, more: object = {}) {
  const extension_attributes = { stock_item: { qty: 100, is_in_stock: true } };
  return {
    product: { sku, name: `Name of ${sku}`, price: 10, attribute_set_id: 4, extension_attributes, ...more },
  };
}

export const pluck = (list: any[], key: string) => list.map((item) => item[key]);

export function customValues({ custom_attributes }: any): Record<string, unknown> {
  return Object.fromEntries(custom_attributes.map((one: any) => [one.attribute_code, one.value]));
}

export function filterBy(field: string, value: string | number, condition = 'eq'): string {
  const filter = 'searchCriteria[filter_groups][0][filters][0]';
  return `${filter}[field]=${field}&${filter}[value]=${encodeURIComponent(value)}&${filter}[condition_type]=${condition}`;
}

export const ADDRESS = {
  firstname: 'Jane',
  lastname: 'Doe',
  street: ['100 Congress Ave'],
  city: 'Austin',
  region_id: 57,
  postcode: '78701',
  country_id: 'US',
  telephone: '512 555 0100',
};

export function shippedTo(address: object) {
  const method = { shipping_carrier_code: 'flatrate', shipping_method_code: 'flatrate' };
  return { addressInformation: { shipping_address: address, billing_address: address, ...method } };
}
