import { beforeAll, describe, expect, it } from 'vitest';
import { resolve } from '#framework/context';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { ADDRESS } from '#modules/Quote/Test/fixtures';
import { restAdmin, signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Order } from '../Api/Order';
import { Orders } from '../Api/Orders';
import { orderRevision } from '../Api/quantities';
import OrderSearch from '../Model/OrderSearch';
import Fonts from '../Model/Pdf/Fonts';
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

const reload = ({ id }: Order) => shop.service(Orders).get(id);
const orderOfThree = async (values = {}) =>
  createOrder(shop, [{ productId: (await createProduct(shop)).id, qty: '3' }], values);

describe('documents over REST', () => {
  it("are made and read by Magento's paths and payloads", async () => {
    const { id, items } = await orderOfThree();
    const client = await restAdmin(shop);
    const call = async (method: string, path: string, body?: object) =>
      (await client.json(method, `/rest/V1/${path}`, body)).body;
    const some = (qty: number) => [{ order_item_id: items[0].id, qty }];

    expect(await call('POST', `orders/${id}/hold`)).toBe(true);
    expect(await call('GET', `orders/${id}/statuses`)).toBe('holded');
    expect(await call('POST', `orders/${id}/unhold`)).toBe(true);
    expect((await client.json('POST', `/rest/V1/order/${id}/invoice`, { items: some(4) })).status).toBe(400);
    const comment = { comment: 'Thanks', is_visible_on_front: 1 };
    const invoiceId = await call('POST', `order/${id}/invoice`, { capture: true, items: some(2), comment });
    expect(await call('GET', `invoices/${invoiceId}`)).toMatchObject({
      state: 2,
      grand_total: 35,
      items: [{ ...some(2)[0], row_total: 20 }],
      comments: [comment],
    });
    expect(await call('POST', `orders/${id}/cancel`)).toBe(true);

    const track = { track_number: '1Z9', title: 'UPS', carrier_code: 'ups' };
    const shipmentId = await call('POST', `order/${id}/ship`, { tracks: [track] });
    const added = await call('POST', 'shipment/track', { entity: { ...track, parent_id: shipmentId } });
    expect(await call('DELETE', `shipment/track/${added.entity_id}`)).toBe(true);
    expect(await call('GET', `shipment/${shipmentId}`)).toMatchObject({ total_qty: 2, tracks: [track] });

    const extension_attributes = { return_to_stock_items: [items[0].id] };
    const refund = {
      items: some(1),
      arguments: { shipping_amount: 0, adjustment_negative: 1.5, extension_attributes },
    };
    await call('POST', `invoice/${invoiceId}/refund`, refund);
    await call('POST', `order/${id}/refund`, {});
    const filter = 'searchCriteria[filter_groups][0][filters][0]';
    expect(await call('GET', `creditmemos?${filter}[field]=order_id&${filter}[value]=${id}`)).toMatchObject({
      total_count: 2,
      items: [{ grand_total: 8.5, invoice_id: invoiceId }, { grand_total: 25 }],
    });

    expect(await call('POST', `orders/${id}/comments`, { statusHistory: comment })).toBe(true);
    expect((await call('GET', `orders/${id}/comments`)).items[0]).toMatchObject(comment);
    expect(await call('GET', `orders/${id}`)).toMatchObject({
      state: 'closed',
      total_paid: 35,
      total_refunded: 33.5,
      total_due: 0,
      items: [{ qty_invoiced: 2, qty_shipped: 2, qty_refunded: 2, qty_canceled: 1 }],
    });
    const reader = await restAdmin(shop, ['Cerise_Sales::actions_view']);
    expect((await reader.json('POST', `/rest/V1/order/${id}/refund`, {})).body.message).toMatch(
      /authorized|allow/,
    );
  });
});

describe('documents in the admin', () => {
  it('keep what was typed after a refusal, and are made once if the form is sent twice', async () => {
    const order = await orderOfThree();
    const admin = await signedInAdmin(shop);
    const send = (qty: string) =>
      admin.post(`/admin/sales/order_invoice/new/order_id/${order.id}`, {
        [`qty_${order.items[0].id}`]: qty,
        comment: 'Ring twice',
        revision: orderRevision(order),
      });
    const refused = await (await send('1.5')).text();
    expect(refused).toContain('must be a whole number');
    expect(refused).toContain('Ring twice</textarea>');
    const answers = await Promise.all([send('1'), send('1')]);
    expect(answers.map(({ status }) => status).sort()).toEqual([303, 422]);
    expect((await reload(order)).items[0].qtyInvoiced).toBe('1');

    const grid = `/admin/mui/index/render?namespace=sales_order_invoice_grid&filters[order_increment_id]=${order.incrementId}`;
    const [{ entity_id }] = (await admin.json('GET', grid)).body.items;
    expect(await admin.html(`/admin/sales/invoice/view/invoice_id/${entity_id}`)).toContain('Ring twice');
    const pdf = await admin.post('/admin/sales/invoice/print/by/order', { selected: [order.id] });
    expect(await pdf.text()).toMatch(/^%PDF/);
  });

  it('have a glyph for every character of a name, in any common script', () =>
    shop.run(() => {
      const text = 'Zoë Łukasz Nguyễn Ελένη Дмитрий 王小明 陳美麗 髙橋さくら 김민준 محمد שָׂרָה สมชาย €₹₪฿¥';
      const missing = [...text].filter((character) => {
        const codePoint = character.codePointAt(0) ?? 0;
        return !resolve(Fonts).fontFor(codePoint, 400).hasGlyphForCodePoint(codePoint);
      });
      expect(missing).toEqual([]);
    }));

  it('are canceled in bulk, except those that cannot be', async () => {
    const [open, held] = [await orderOfThree(), await orderOfThree()];
    const admin = await signedInAdmin(shop);
    await admin.post('/admin/sales/order/massHold', { selected: [held.id] });
    const { body } = await admin.json('POST', '/admin/sales/order/massCancel', {
      selected: [open.id, held.id],
    });
    expect(JSON.stringify(body)).toContain(`Order #${held.incrementId} cannot be canceled: it is on hold.`);
    expect([(await reload(open)).state, (await reload(held)).state]).toEqual(['canceled', 'holded']);
  });

  it('take a corrected address and a custom status, which then cannot be deleted', async () => {
    const order = await orderOfThree();
    const admin = await signedInAdmin(shop);
    const address = { ...ADDRESS, street: '2 Elm St', region: 'Ohio', email: 'new@example.com' };
    await admin.post(`/admin/sales/order/address/order_id/${order.id}/type/billing`, address);
    const status = { code: 'called', label: 'Called', state: 'new', isDefault: false };
    await admin.post('/admin/sales/order_status/save', { ...status, isDefault: undefined });
    await admin.post(`/admin/sales/order/addComment/order_id/${order.id}`, { status: 'called' });
    await admin.post(`/admin/sales/order/hold/order_id/${order.id}`);
    await admin.post(`/admin/sales/order/unhold/order_id/${order.id}`);
    expect(await reload(order)).toMatchObject({
      status: 'called',
      customerEmail: 'new@example.com',
      billingAddress: { street: ['2 Elm St'], regionCode: 'OH' },
    });
    expect((await admin.json('POST', '/admin/sales/order_status/delete/id/called')).body.message).toContain(
      'cannot be',
    );
    expect((await admin.json('POST', '/admin/sales/order_status/save', status)).body.message).toContain(
      'in use',
    );
  });
});
