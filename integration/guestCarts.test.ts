import { describe, expect, it } from 'vitest';
import { deleteConfig, saveConfig } from '#framework/config';
import { Products } from '#modules/Catalog/Api/Products';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { createConfigurable } from '#modules/ConfigurableProduct/Test/fixtures';
import { Orders } from '#modules/Sales/Api/Orders';
import { useShop } from '#testing/shop';

const shop = useShop();
const address = {
  firstname: 'Jane',
  lastname: 'Doe',
  street: ['100 Congress Ave'],
  city: 'Austin',
  region_code: 'TX',
  postcode: '78701',
  country_id: 'US',
};
const shipping = {
  addressInformation: {
    shipping_address: address,
    billing_address: address,
    shipping_carrier_code: 'flatrate',
    shipping_method_code: 'flatrate',
  },
};
const payment = { email: 'jane@example.com', paymentMethod: { method: 'checkmo' } };

async function guestCart(sku?: string) {
  const client = shop.visitor();
  const { body: id } = await client.json('POST', '/rest/V1/guest-carts');
  const call = (method: string, path: string, body?: object) =>
    client.json(method, `/rest/V1/guest-carts/${id}${path}`, body);
  if (sku) await call('POST', '/items', { cartItem: { sku, qty: 2 } });
  return call;
}

async function withSettings(settings: Record<string, string>, work: () => Promise<void>) {
  for (const [path, value] of Object.entries(settings)) await shop.run(() => saveConfig(path, value));
  await work();
  for (const path of Object.keys(settings)) await shop.run(() => deleteConfig(path));
}

describe('the guest-carts calls', () => {
  it('take a variant from an empty cart to one order, however often it is sent', async () => {
    const variants = [{ color: 'Red', size: 'S', price: '20', qty: 5 }];
    const { product, children, superAttribute } = await createConfigurable(shop, { variants });
    const choices = Object.entries(superAttribute(0)).map(([option_id, option_value]) => ({
      option_id,
      option_value,
    }));
    const product_option = { extension_attributes: { configurable_item_options: choices } };
    const call = await guestCart();

    const { body: item } = await call('POST', '/items', {
      cartItem: { sku: product.sku, qty: 1, product_option },
    });
    expect(item).toMatchObject({ sku: children[0].sku, qty: 1, price: 20, product_type: 'configurable' });
    expect((await call('PUT', `/items/${item.item_id}`, { cartItem: { qty: 3 } })).body.qty).toBe(3);
    expect((await call('GET', '')).body).toMatchObject({
      items_qty: 3,
      is_active: true,
      customer_is_guest: true,
    });
    expect(
      (await call('POST', '/estimate-shipping-methods', { address: { country_id: 'US' } })).body,
    ).toMatchObject([
      { carrier_code: 'flatrate', method_title: 'Fixed', amount: 15, price_incl_tax: 15, available: true },
    ]);
    expect((await call('POST', '/shipping-information', shipping)).body).toMatchObject({
      payment_methods: [{ code: 'checkmo', title: 'Check / Money order' }],
      totals: {
        grand_total: 75,
        total_segments: [{ code: 'subtotal' }, { value: 15 }, { code: 'grand_total' }],
      },
    });
    expect((await call('POST', '/set-payment-information', payment)).body).toBe(true);

    const [first, second] = await Promise.all(
      [1, 2].map(() => call('POST', '/payment-information', payment)),
    );
    expect(second).toEqual(first);
    const order = await shop.service(Orders).get(Number(first.body));
    expect(order).toMatchObject({ grandTotal: '75', shippingAddress: { region: 'Texas', regionId: 57 } });
    expect((await call('GET', '/totals')).status).toBe(404);
  });

  it("remove an item, but not another cart's", async () => {
    const { sku } = await createProduct(shop);
    const [mine, theirs] = [await guestCart(sku), await guestCart(sku)];
    const [{ item_id: id }] = (await mine('GET', '/items')).body;
    expect((await theirs('DELETE', `/items/${id}`)).status).toBe(404);
    expect(
      (await shop.visitor().json('GET', `/rest/V1/guest-carts/${(await mine('GET', '')).body.id}`)).status,
    ).toBe(404);
    expect((await mine('DELETE', `/items/${id}`)).body).toBe(true);
    expect((await mine('GET', '/items')).body).toEqual([]);
  });

  it('tell the shopper of a changed total before ordering, once', async () => {
    const { sku } = await createProduct(shop);
    const call = await guestCart(sku);
    await call('POST', '/shipping-information', shipping);
    await shop.service(Products).save({ sku, attributes: { price: '12' } });
    await call('POST', '/set-payment-information', payment);

    expect(await call('POST', '/payment-information', payment)).toMatchObject({
      status: 400,
      body: { parameters: ['$34.00'] },
    });
    expect((await call('POST', '/payment-information', { ...payment, expectedTotal: 30 })).status).toBe(400);
    expect((await call('POST', '/payment-information', payment)).status).toBe(200);
  });

  it('keep the address when the payment is refused', async () => {
    const call = await guestCart((await createProduct(shop)).sku);
    await call('POST', '/shipping-information', shipping);
    expect(
      (await call('POST', '/payment-information', { ...payment, paymentMethod: { method: 'gold' } })).status,
    ).toBe(400);
    const [{ shipping: kept }] = (await call('GET', '')).body.extension_attributes.shipping_assignments;
    expect(kept.address).toMatchObject(address);
  });

  it("follow a carrier's and a payment method's settings", async () => {
    const call = await guestCart((await createProduct(shop)).sku);
    const estimate = async (country_id: string) =>
      (await call('POST', '/estimate-shipping-methods', { address: { country_id } })).body;
    const onlyCanada = { 'carriers/flatrate/sallowspecific': '1', 'carriers/flatrate/specificcountry': 'CA' };

    await withSettings({ ...onlyCanada, 'carriers/flatrate/type': 'O' }, async () => {
      expect([await estimate('US'), await estimate('CA')]).toMatchObject([[], [{ amount: 5 }]]);
      expect((await call('POST', '/shipping-information', shipping)).status).toBe(400);
    });
    await withSettings({ ...onlyCanada, 'carriers/flatrate/showmethod': '1' }, async () => {
      expect(await estimate('US')).toMatchObject([
        { available: false, error_message: expect.stringContaining('not available') },
      ]);
    });
    await withSettings({ 'payment/checkmo/max_order_total': '29.99' }, async () => {
      expect((await call('POST', '/shipping-information', shipping)).body.payment_methods).toEqual([]);
    });
  });
});
