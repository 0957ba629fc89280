import Magento2Api from 'magento2-api-wrapper';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { submitSignIn } from '#testing/admin';
import { assertDocumented } from '#testing/openApi';
import { ADMIN, startShop, type RunningShop } from '#testing/server';
import { ADDRESS, shippedTo, simpleProduct } from './support';

let shop: RunningShop;
beforeAll(async () => {
  shop = await startShop();
});
afterAll(() => shop?.stop());

/** Makes an integration as a merchant does, and reads its keys off the page. */
async function integrationKeys() {
  const merchant = shop.visitor();
  await submitSignIn(merchant, { username: ADMIN.user, password: ADMIN.password });
  const form = { name: 'Warehouse', hasAll: true, currentPassword: ADMIN.password };
  merchant.headers['x-form-submit'] = 'stay';
  await merchant.json('POST', '/admin/admin/integration/save', form);
  const page = await merchant.html('/admin/admin/integration');
  const [consumerKey, consumerSecret, accessToken, tokenSecret] = page.match(/(?<=>)[\da-f]{32}(?=<)/g) ?? [];
  const document = (await merchant.json('GET', '/admin/admin/reference/download')).body;
  return { document, keys: { consumerKey, consumerSecret, accessToken, tokenSecret } };
}

test('a published Magento 2 client, signing with OAuth, runs a shop from product to refund', async () => {
  const { document, keys } = await integrationKeys();
  const client = new Magento2Api({ api: { url: shop.url, ...keys }, axios: { proxy: false } });
  const call = async (method: 'get' | 'post', url: string, options: object = {}) => {
    const body = await client.request({ method, url, ...options }).catch((error) => {
      throw new Error(`${url}: ${JSON.stringify(error.response?.data ?? error.message)}`);
    });
    assertDocumented(document, { method, url: client.baseUrl + url, status: 200, body });
    return body;
  };
  const post = (url: string, data?: object) => call('post', url, { data });

  await post('products', simpleProduct('tea', { name: "Thé d'été (100 g)", price: 12.5 }));
  await post('products', simpleProduct('cup/large'));
  const filters = [{ field: 'name', value: "%é d'été (%", condition_type: 'like' }];
  const params = { searchCriteria: { filterGroups: [{ filters }], pageSize: 5 } };
  expect(await call('get', 'products', { params, storeCode: 'all' })).toMatchObject({
    total_count: 1,
    items: [{ sku: 'tea' }],
  });
  expect((await call('get', 'products/cup%2Flarge')).price).toBe(10);
  expect((await call('get', 'categories')).name).toBe('Default Category');

  const email = 'jane@example.com';
  const customer = await post('customers', { customer: { email, firstname: 'Jane', lastname: 'Doe' } });
  const cartId = await post(`customers/${customer.id}/carts`);
  await post(`carts/${cartId}/items`, { cartItem: { sku: 'tea', qty: 2, quote_id: cartId } });
  await post(`carts/${cartId}/shipping-information`, shippedTo(ADDRESS));
  const data = { paymentMethod: { method: 'checkmo' } };
  const orderId = await client.put(`carts/${cartId}/order`, data);

  await post(`order/${orderId}/invoice`, { capture: true });
  await post(`order/${orderId}/ship`, {
    tracks: [{ track_number: '1Z', title: 'UPS', carrier_code: 'ups' }],
  });
  expect(await call('get', `orders/${orderId}`)).toMatchObject({
    customer_id: customer.id,
    status: 'complete',
    subtotal: 25,
  });
  await post(`order/${orderId}/refund`, {});
  const order = await call('get', `orders/${orderId}`);
  expect(order).toMatchObject({ status: 'closed', total_refunded: order.grand_total });
  expect((await call('get', 'stockItems/tea')).qty).toBe(98);
});
