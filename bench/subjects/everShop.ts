import { COLORS, SIZES } from '../../modules/Performance/Model/catalog';
import { Client } from '../Client';
import { capitalised, CATEGORY_PAGES, inTurn, PRODUCTS, WORDS, type Subject } from './Subject';

const CATEGORY = 'range-1';
const ADDRESS = {
  full_name: 'Test Buyer',
  telephone: '5125550100',
  address_1: '1 Main St',
  city: 'Austin',
  province: 'US-TX',
  postcode: '78701',
  country: 'US',
};

type Fields = Record<string, unknown>;

async function call<T = Fields>(client: Client, path: string, body: object): Promise<T> {
  return (await client.post<{ data: T }>(`/api/${path}`, body)).data;
}

/** Gives each label's option id. */
async function createAttribute(admin: Client, code: string, labels: string[]): Promise<Map<string, string>> {
  const created = await call(admin, 'attributes', {
    attribute_code: code,
    attribute_name: code,
    type: 'select',
    is_required: 0,
    is_filterable: 1,
    display_on_frontend: 1,
    groups: [1],
    options: labels.map((label) => ({ option_text: label })),
  });
  const query = `{ attribute(id: ${created['attribute_id']}) { options { attributeOptionId optionText } } }`;
  const { attribute } = await call<{ attribute: { options: Fields[] } }>(admin, 'admin/graphql', { query });
  return new Map(
    attribute.options.map((option) => [String(option['optionText']), String(option['attributeOptionId'])]),
  );
}

async function loadCatalog(admin: Client): Promise<void> {
  const colors = await createAttribute(admin, 'shade', COLORS);
  const sizes = await createAttribute(admin, 'fit', SIZES);
  const box = await call(admin, 'packages', { name: 'Box', length: 1, width: 1, height: 1 });
  const category = await call(admin, 'categories', { name: 'Range 1', url_key: CATEGORY, status: 1 });
  for (const { sku, name, urlKey, description, price, color, size } of PRODUCTS) {
    await call(admin, 'products', {
      ...{ sku, name, price, url_key: urlKey, short_description: description, weight: 1, qty: 1_000_000 },
      ...{ status: 1, visibility: 1, manage_stock: 1, stock_availability: 1, group_id: 1 },
      package_id: box['package_id'],
      category_id: category['category_id'],
      attributes: [
        { attribute_code: 'shade', value: colors.get(color) },
        { attribute_code: 'fit', value: sizes.get(size) },
      ],
    });
  }
}

/** Gives the code of a new flat-rate shipping method. */
async function openCheckout(admin: Client): Promise<unknown> {
  const name = `Flat ${Date.now()}`;
  await call(admin, 'settings', { codPaymentStatus: 1 });
  const zone = await call(admin, 'shippingZones', { name, countries: ['US'] });
  const method = await call(admin, 'shippingProviders/core/methods', { name, is_enabled: true });
  const rate = { method_id: method['uuid'], zone_id: zone['uuid'], cost: 5, is_enabled: true };
  await call(admin, 'shippingProviders/core/rates', rate);
  return method['uuid'];
}

async function order(client: Client, sku: string, shippingMethod: unknown): Promise<void> {
  const { cartId } = await call(client, 'carts', { items: [{ sku, qty: 1 }] });
  const placed = await call(client, `carts/${cartId}/checkout`, {
    cart_id: cartId,
    customer: { email: 'buyer@example.com' },
    shippingAddress: ADDRESS,
    billingAddress: ADDRESS,
    paymentMethod: 'cod',
    shippingProvider: 'core',
    shippingMethod,
  });
  if (!placed['order_id']) throw new Error('The order has no id.');
}

/** Gives a running EverShop the generated catalog, unless it has it, and a way to ship and pay. */
export async function everShop(client: Client): Promise<Subject> {
  const admin = new Client(client.origin);
  const credentials = { email: process.env['PEER_EMAIL'], password: process.env['PEER_PASSWORD'] };
  admin.headers['authorization'] = `Bearer ${(await call(admin, 'user/tokens', credentials))['accessToken']}`;
  if ((await client.send('GET', `/${CATEGORY}`)).status === 404) await loadCatalog(admin);
  const shippingMethod = await openCheckout(admin);
  await admin.close();

  return {
    category: (turn) => client.page(`/${CATEGORY}?page=${1 + (turn % CATEGORY_PAGES)}`, '/item-', 'Purple'),
    product(turn) {
      const { urlKey, name, price } = inTurn(PRODUCTS, turn);
      return client.page(`/${CATEGORY}/${urlKey}`, name, price);
    },
    search(turn) {
      const word = inTurn(WORDS, turn);
      return client.page(`/search?keyword=${word}`, '/item-', `${capitalised(word)} `);
    },
    order: (turn) => order(client, inTurn(PRODUCTS, turn).sku, shippingMethod),
  };
}
