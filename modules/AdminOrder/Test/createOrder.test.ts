import { createElement } from 'react';
import { beforeAll, expect, test } from 'vitest';
import { saveConfig } from '#framework/config';
import { sql } from '#framework/db';
import { FieldError } from '#framework/error';
import { createProduct, createStoreView } from '#modules/Catalog/Test/fixtures';
import { CustomerAddresses } from '#modules/Customer/Api/CustomerAddresses';
import { Customers } from '#modules/Customer/Api/Customers';
import { Carts } from '#modules/Quote/Api/Carts';
import { ADDRESS, createCart } from '#modules/Quote/Test/fixtures';
import { Orders } from '#modules/Sales/Api/Orders';
import { createOrder } from '#modules/Sales/Test/fixtures';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import { withModule } from '#testing/withModule';

/** An extension that asks how an order was taken, and shows that in the grid. */
const CHANNEL = {
  'view/adminhtml/layout/sales_order_create_load_block_data.xml': `<page><body><referenceContainer name="additional_area">
    <block name="channel" class="Cerise\\AdminOrder\\Block\\Area" template="Acme_Channel::channel"/>
  </referenceContainer></body></page>`,
  'view/adminhtml/templates/channel': ({ cart, errors }: any) =>
    createElement('p', {}, errors.get('order[channel]') ?? `Channel: ${cart.extensionAttributes.channel}`),
  'etc/adminhtml/events.xml': `<config><event name="adminhtml_sales_order_create_process_data">
    <observer name="channel" instance="Acme\\Channel\\Observer\\Keep"/></event></config>`,
  'Observer/Keep.ts': class {
    execute({ cart, order }: any) {
      if (order.channel === 'pigeon') throw new FieldError('order[channel]', 'No pigeons.');
      if (order.channel) cart.extensionAttributes.channel = order.channel;
    }
  },
  'etc/di.xml': `<config><type name="Cerise\\Sales\\Ui\\OrderListing">
    <plugin name="channel" type="Acme\\Channel\\Plugin\\Grid"/></type></config>`,
  'view/adminhtml/ui_component/sales_order_grid.xml': `<listing><columns name="sales_order_columns">
    <column name="channel"><settings><label>Channel</label><filter>text</filter></settings></column></columns></listing>`,
  'Plugin/Grid.ts': class {
    afterSource(_subject: unknown, source: any) {
      return {
        ...source,
        fields: { ...source.fields, channel: { expression: sql`extension_attributes ->> 'channel'` } },
      };
    }
  },
};

const shop = useShop({ registry: (built) => withModule(built, 'Acme_Channel', CHANNEL) });
const BASE = '/admin/sales/order_create';
const { firstname, lastname, street, city, postcode } = ADDRESS;
const billing_address = { firstname, lastname, street, city, postcode, country_id: 'US', region_id: 57 };
let admin: Visitor;
let productId: number;

function draftAt(response: Response) {
  const id = Number(response.headers.get('location').split('/').at(-1));
  const send = async (action: string, fields: object): Promise<any> =>
    (await admin.post(`${BASE}/${action}/quote_id/${id}`, fields, { accept: 'application/json' })).json();
  return {
    id,
    send,
    change: async (fields: object): Promise<string> => (await send('loadBlock', fields)).data,
    cart: () => shop.service(Carts).get(id),
    order: () => shop.service(Orders).findByCart(id),
  };
}

async function readyDraft(email: string) {
  const draft = draftAt(await admin.fetch(`${BASE}/index`));
  await draft.change({ add_product: productId, order: { account: { email }, billing_address } });
  return draft;
}

beforeAll(async () => {
  admin = await signedInAdmin(shop);
  productId = (await createProduct(shop, { sku: 'kettle' })).id;
});

test('a guest order takes a custom price, a purchase order number and a comment, and is placed once', async () => {
  await shop.run(() => saveConfig('payment/purchaseorder/active', '1'));
  const draft = await readyDraft('guest@example.com');
  const item = { [(await draft.cart()).items[0].id]: { qty: '3', custom_price: '7.50' } };
  const form = { item, expected_total: '37.5', order: { comment: { customer_note: 'Ring twice' } } };

  const refused = await draft.send('save', { ...form, payment: { method: 'purchaseorder' } });
  expect(refused.data).toContain('id="payment-po_number-error"');
  const submit = () =>
    draft.send('save', { ...form, payment: { method: 'purchaseorder', po_number: 'PO-1' } });
  const answers = await Promise.all([submit(), submit()]);

  const order = await draft.order();
  expect(answers).toEqual(Array(2).fill({ redirect: `/admin/sales/order/view/order_id/${order.id}` }));
  expect(order).toMatchObject({
    baseGrandTotal: '37.5',
    customerId: null,
    paymentData: { po_number: 'PO-1' },
  });
  expect(order.extensionAttributes).toEqual({});
  expect(order.statusHistories.filter(({ comment }) => comment === 'Ring twice')).toHaveLength(1);
});

test('a refused entry is blamed, keeps the rest of the form, and blocks the order', async () => {
  const draft = await readyDraft('guest@example.com');
  const itemId = (await draft.cart()).items[0].id;
  const item = { [itemId]: { qty: '101', custom_price: '-1' } };
  const { data } = await draft.send('save', {
    item,
    expected_total: '15',
    order: { account: { email: 'a@example.com' } },
  });
  for (const field of ['qty', 'custom_price']) expect(data).toContain(`id="item-${itemId}-${field}-error"`);
  expect(await draft.cart()).toMatchObject({ customerEmail: 'a@example.com', items: [{ qty: '1' }] });

  expect((await draft.send('save', { expected_total: '14' })).data).toContain('total has changed to $15.00');
  const noCity = { billing_address: { ...billing_address, city: '' } };
  expect((await draft.send('save', { expected_total: '15', order: noCity })).data).toContain(
    'order-billing_address-city-error',
  );
  expect(await draft.order()).toBeUndefined();
});

test('a new customer is made only with the order, and is found for the next one', async () => {
  const customers = shop.service(Customers, { store: 'default' });
  const draft = await readyDraft('new@example.com');
  await draft.send('save', { expected_total: '1', order: { account: { create: '1' } } });
  expect(await customers.findByEmail('new@example.com')).toBeUndefined();

  await draft.send('save', { expected_total: '15' });
  const customer = await customers.findByEmail('new@example.com');
  expect(await draft.order()).toMatchObject({ customerId: customer.id, customerGroupId: 1 });
  expect(await shop.service(CustomerAddresses).list(customer.id)).toMatchObject([{ city: 'Austin' }]);

  const next = draftAt(await admin.fetch(`${BASE}/index`));
  const found = await next.send('loadBlock/block/customer_search,search', {
    read_only: 1,
    customer_query: 'doe new@',
    product_query: 'KETT',
  });
  expect(found.customer_search).toContain('Jane Doe');
  expect(found.search).toContain('$10.00');
  await next.change({ customer_id: customer.id });
  expect(await next.cart()).toMatchObject({ customerId: customer.id, shippingAddress: { city: 'Austin' } });

  const abroad = await createStoreView(shop, 'abroad', { ownWebsite: true });
  expect(await next.change({ store_id: abroad.id })).toContain('no account on that website');
  const sibling = await createStoreView(shop, 'sibling');
  await next.change({ store_id: sibling.id });
  expect((await next.cart()).storeId).toBe(sibling.id);
});

test("an extension's field goes from the form to the draft, the order and the grid", async () => {
  const draft = await readyDraft('guest@example.com');
  expect(await draft.change({ order: { channel: 'phone' } })).toContain('Channel: phone');
  expect((await draft.send('save', { expected_total: '15', order: { channel: 'pigeon' } })).data).toContain(
    'No pigeons.',
  );
  await draft.send('save', { expected_total: '15' });

  const { body } = await admin.json(
    'GET',
    '/admin/mui/index/render?namespace=sales_order_grid&filters[channel]=phone',
  );
  expect(body).toMatchObject({ items: [{ entity_id: (await draft.order()).id, channel: 'phone' }] });
});

test('a reorder copies the terms, and names what can no longer be bought', async () => {
  const last = await createProduct(shop, { sku: 'last-one', stock: { qty: 1 } });
  const order = await createOrder(shop, [{ productId, qty: '2' }, { productId: last.id }]);
  const draft = draftAt(await admin.post(`${BASE}/reorder/order_id/${order.id}`));
  expect(await admin.html(`${BASE}/index/quote_id/${draft.id}`)).toContain('Name of last-one was left out');
  await draft.send('save', { expected_total: '30' });
  expect(await draft.order()).toMatchObject({
    customerEmail: 'jane@example.com',
    items: [{ sku: 'kettle' }],
  });
});

test("the screen needs its right, and opens neither a shopper's cart nor other blocks", async () => {
  const viewer = await signedInAdmin(shop, ['Cerise_Sales::actions_view']);
  expect((await viewer.fetch(`${BASE}/index`)).status).toBe(403);
  expect(await viewer.html('/admin/sales/order/index')).not.toContain('Create order');
  expect((await admin.fetch(`${BASE}/index/quote_id/${(await createCart(shop)).id}`)).status).toBe(404);

  const draft = await readyDraft('guest@example.com');
  expect((await draft.send('loadBlock/block/menu', {})).message).toContain('no area "menu"');
  await draft.send('cancel', {});
  expect(await shop.service(Carts).find(draft.id)).toBeUndefined();
});
