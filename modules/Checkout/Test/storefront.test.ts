import { describe, expect, it } from 'vitest';
import { Products } from '#modules/Catalog/Api/Products';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { Carts } from '#modules/Quote/Api/Carts';
import { READY_TO_ORDER } from '#modules/Quote/Test/fixtures';
import { OrderHistory } from '#modules/Sales/Api/OrderHistory';
import { PlaceOrder } from '#modules/Sales/Api/PlaceOrder';
import { useShop } from '#testing/shop';
import { withModule } from '#testing/withModule';

class Hosted {
  async paymentUrl(order: { incrementId: string }) {
    return `https://pay.example/${order.incrementId}`;
  }
}
const hosted = {
  'Model/Hosted.ts': Hosted,
  'etc/config.xml':
    '<config><default><payment><hosted><active>1</active></hosted></payment></default></config>',
  'etc/di.xml': `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\\Payment\\Model\\MethodPool"><arguments><argument name="methods" xsi:type="array">
      <item name="hosted" xsi:type="object">Acme\\Pay\\Model\\Hosted</item>
    </argument></arguments></type></config>`,
};
const shop = useShop({ registry: (built) => withModule(built, 'Acme_Pay', hosted) });

async function shopperWith(qty: number) {
  const product = await createProduct(shop, { stock: { qty: 5 } });
  const visitor = shop.visitor();
  const added = await visitor.post('/checkout/cart/add', { product: product.id, qty });
  expect(added.headers.get('location')).toBe('/checkout/cart');
  const section = async () => (await visitor.json('GET', '/customer/section/load?sections=cart')).body.cart;
  const location = async (path: string) => (await visitor.fetch(path)).headers.get('location');
  return { product, visitor, section, location };
}

describe('the cart page, without scripts', () => {
  it('changes quantities, refuses too many, estimates shipping and empties', async () => {
    const { visitor, section } = await shopperWith(2);
    const [{ item_id: id }] = (await section()).items;
    await visitor.post('/checkout/cart/updatePost', { cart: { [id]: { qty: '2', step: '3' } } });
    await visitor.post('/checkout/cart/updatePost', { cart: { [id]: { qty: '6' } } });
    await visitor.post('/checkout/cart/estimatePost', { country_id: 'US', region_id: '57' });
    const html = await visitor.html('/checkout/cart');
    expect(html).toMatch(/message error[^>]*>[^<]*5/);
    expect(html).toMatch(/Grand Total.*?\$45\.00/);
    expect(await section()).toMatchObject({ summary_count: 3, subtotal: '$30.00' });

    await visitor.post(`/checkout/cart/delete/id/${id}`);
    expect(await visitor.html('/checkout/cart')).toContain('Your cart is empty');
  });

  it('answers a script with JSON', async () => {
    const { product, visitor } = await shopperWith(5);
    const refusal = await visitor.json('POST', '/checkout/cart/add', { product: product.id });
    expect(refusal).toMatchObject({ status: 400, body: { message: expect.stringContaining(product.name) } });
  });

  it('blocks the checkout while an item is unavailable', async () => {
    const { product, visitor, location } = await shopperWith(1);
    expect(await location('/checkout')).toBeNull();
    await shop.service(Products).save({ sku: product.sku, attributes: { status: 2 } });
    expect(await location('/checkout')).toBe('/checkout/cart');
    expect(await visitor.html('/checkout/cart')).toContain('first change or remove the marked items');
  });
});

describe('a payment method on another site', () => {
  it('gets the shopper until the payment is confirmed', async () => {
    const { visitor, location } = await shopperWith(1);
    const [, maskedId] = /guest-carts\\?\/([\w-]+)/.exec(await visitor.html('/checkout')) ?? [];
    await shop
      .service(Carts)
      .change(maskedId, (cart) => Object.assign(cart, READY_TO_ORDER, { payment: { method: 'hosted' } }));
    const order = await shop.service(PlaceOrder).execute(maskedId);
    expect(order.state).toBe('pending_payment');
    expect(await location('/checkout/onepage/pay')).toBe(`https://pay.example/${order.incrementId}`);

    await shop.service(OrderHistory).record(order.id, { state: 'processing' });
    expect(await location('/checkout/onepage/pay')).toBe('/checkout/onepage/success');
    expect(await visitor.html('/checkout/onepage/success')).toContain(order.incrementId);
    expect((await shop.visitor().fetch('/checkout/onepage/success')).status).toBe(302);
  });
});
