import { expect, test } from 'vitest';
import { useShop } from '#testing/shop';
import { CustomerAddresses } from '../Api/CustomerAddresses';
import { Customers } from '../Api/Customers';
import { createAddress, createCustomer, HOME, restCustomer, signedInCustomer } from './fixtures';
import { rest, submit } from './requests';

const shop = useShop();
const customers = shop.service(Customers, { store: 'default' });
const book = shop.service(CustomerAddresses);
const FORM = { ...HOME, country_id: 'US', region: '' };

test('the address form asks for the region of the chosen country without a script', async () => {
  const customer = await createCustomer(shop);
  const visitor = await signedInCustomer(shop, customer);
  const canada = await submit(visitor, 'address/formPost', {
    ...FORM,
    country_id: 'CA',
    change_country: 1,
  });
  const [, ontario] = /<option value="(\d+)">Ontario/.exec(canada) ?? [];
  expect(await submit(visitor, 'address/formPost', { ...FORM, region_id: ontario })).toContain(
    'needs a valid &quot;State',
  );
  await submit(visitor, 'address/formPost', { ...FORM, country_id: 'CA', region_id: ontario });
  const [saved] = await book.list(customer.id);
  expect(saved).toMatchObject({ regionCode: 'ON', isDefaultShipping: true });
  await submit(visitor, `address/formPost/id/${saved?.id}`, { ...FORM, country_id: 'NL' });
  expect((await book.get(customer.id, Number(saved?.id))).region).toBeUndefined();
});

test("another customer's address and account are out of reach", async () => {
  const [owner, other] = [await createCustomer(shop), await createCustomer(shop)];
  const address = await createAddress(shop, owner);
  const visitor = await signedInCustomer(shop, other);
  expect((await visitor.fetch(`/customer/address/edit/id/${address.id}`)).status).toBe(404);
  for (const action of ['formPost', 'delete']) {
    expect((await visitor.post(`/customer/address/${action}/id/${address.id}`, FORM)).status).toBe(404);
  }

  const client = await restCustomer(shop, other);
  const addresses = [{ ...HOME, region: { region: 'Ohio' }, id: address.id, customer_id: owner.id }];
  expect((await rest(client, 'PUT', 'customers/me', { customer: { addresses } })).status).toBe(404);
  const { body } = await rest(client, 'PUT', 'customers/me', {
    customer: { id: owner.id, firstname: 'Eve', group_id: 2 },
  });
  expect(body).toMatchObject({ id: other.id, firstname: 'Eve', group_id: 1 });
  expect((await rest(client, 'GET', `customers/me/billingAddress?customerId=${owner.id}`)).body).toEqual([]);
  for (const call of [
    `GET customers/${owner.id}`,
    `PUT customers/${owner.id}`,
    `DELETE customers/${owner.id}`,
    'GET customers/search',
    `GET customers/addresses/${address.id}`,
    `DELETE addresses/${address.id}`,
    `GET customers/${owner.id}/billingAddress`,
    'GET customerGroups/1',
  ]) {
    const [method, path] = call.split(' ') as [string, string];
    for (const caller of [client, shop.visitor()]) {
      expect((await rest(caller, method, path)).status, call).toBe(401);
    }
  }
  expect(await book.list(owner.id)).toEqual([address]);
  expect(await customers.get(owner.id)).toEqual(owner);
});
