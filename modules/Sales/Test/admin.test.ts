import { beforeAll, describe, expect, it } from 'vitest';
import { resolve } from '#framework/context';
import { ADDRESS } from '#modules/Quote/Test/fixtures';
import { restAdmin, signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Order } from '../Api/Order';
import OrderSearch from '../Model/OrderSearch';
import { createOrder } from './fixtures';

const shop = useShop();
let order: Order;

beforeAll(async () => {
  await createOrder(shop);
  const billingAddress = { ...ADDRESS, firstname: '<b>Zoë</b>' };
  order = await createOrder(shop, undefined, { billingAddress, customerEmail: 'zoe@example.com' });
});

describe('orders in the admin', () => {
  it("are found in the grid and by the global search, and show the shopper's text as text", async () => {
    const admin = await signedInAdmin(shop);
    const grid = await admin.json('GET', '/admin/mui/index/render?namespace=sales_order_grid&search=zoe@');
    expect(grid.body).toMatchObject({ totalRecords: 1, items: [{ increment_id: order.incrementId }] });
    const found = await shop.run(() => resolve(OrderSearch).search(`#${order.incrementId}`, 5));
    expect(found).toHaveLength(1);

    const html = await admin.html(found[0].url);
    expect(html).toContain('&lt;b&gt;Zoë&lt;/b&gt; Doe');
    expect(html).toContain('Flat Rate - Fixed to US costs $5.00.');
  });

  it('are closed to a role without the right', async () => {
    const admin = await signedInAdmin(shop, ['Cerise_Backend::dashboard']);
    expect((await admin.fetch(`/admin/sales/order/view/order_id/${order.id}`)).status).toBe(403);
    expect((await shop.visitor().json('GET', `/rest/V1/orders/${order.id}`)).status).toBe(401);
  });
});

describe('orders over REST', () => {
  it("have Magento's payload", async () => {
    const client = await restAdmin(shop);
    expect((await client.json('GET', `/rest/V1/orders/${order.id}`)).body).toMatchObject({
      entity_id: order.id,
      increment_id: order.incrementId,
      customer_is_guest: 1,
      grand_total: 15,
      items: [{ qty_ordered: 1, price: 10, product_type: 'simple' }],
      billing_address: { street: ADDRESS.street, region_code: 'TX', email: 'zoe@example.com' },
      payment: { method: 'checkmo', amount_ordered: 15 },
      extension_attributes: { shipping_assignments: [{ shipping: { method: 'flatrate_flatrate' } }] },
    });
    expect((await client.json('GET', '/rest/V1/orders/99999999999')).status).toBe(404);
  });

  it('are sorted and paged, with a true total', async () => {
    const criteria = 'searchCriteria[sortOrders][0][field]=entity_id&searchCriteria[pageSize]=1';
    const { body } = await (await restAdmin(shop)).json('GET', `/rest/V1/orders?${criteria}`);
    expect(body).toMatchObject({ total_count: 2, items: [{ entity_id: order.id }] });
  });
});
