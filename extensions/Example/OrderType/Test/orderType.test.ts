import { expect, it } from 'vitest';
import { createProduct } from 'cerise-commerce/modules/Catalog/Test/fixtures';
import { Orders } from 'cerise-commerce/modules/Sales/Api/Orders';
import { createOrder } from 'cerise-commerce/modules/Sales/Test/fixtures';
import { signedInAdmin } from 'cerise-commerce/testing/admin';
import { useShop } from 'cerise-commerce/testing/shop';

const shop = useShop();
const SCREEN = '/admin/sales/order_create';
const ADDRESS = {
  firstname: 'Jane',
  lastname: 'Doe',
  street: ['100 Congress Ave'],
  city: 'Austin',
  postcode: '78701',
  country_id: 'US',
  region_id: 57,
};

it('insists on a known type, and carries it from the draft to the order and the grid', async () => {
  const admin = await signedInAdmin(shop);
  const draftId = Number((await admin.fetch(`${SCREEN}/index`)).headers.get('location').split('/').at(-1));
  const send = async (action: string, fields: object) =>
    (
      await admin.post(`${SCREEN}/${action}/quote_id/${draftId}`, fields, { accept: 'application/json' })
    ).text();
  await send('loadBlock', {
    add_product: (await createProduct(shop)).id,
    order: { account: { email: 'jane@example.com' }, billing_address: ADDRESS },
  });

  for (const refused of ['', 'pigeon']) {
    expect(await send('save', { expected_total: '15', order: { example_order_type: refused } })).toContain(
      'Choose an order type.',
    );
  }
  expect(await shop.service(Orders).findByCart(draftId)).toBeUndefined();

  await send('loadBlock', { order: { example_order_type: 'phone' } });
  await send('save', { expected_total: '15' });
  const order = await shop.service(Orders).findByCart(draftId);
  await createOrder(shop);
  const grid = '/admin/mui/index/render?namespace=sales_order_grid&filters[example_order_type]=phone';
  expect((await admin.json('GET', grid)).body.items).toMatchObject([
    { increment_id: order.incrementId, example_order_type: 'phone' },
  ]);
});
