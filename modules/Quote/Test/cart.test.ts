import { describe, expect, it } from 'vitest';
import { captureStatements } from '#framework/db';
import { Products } from '#modules/Catalog/Api/Products';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { saveCurrencyRates } from '#modules/Directory/Api/currency';
import { useShop } from '#testing/shop';
import { CartItems } from '../Api/CartItems';
import { Carts } from '../Api/Carts';
import { createCart, totalsOf } from './fixtures';

const shop = useShop();
const items = shop.service(CartItems);
const carts = shop.service(Carts);
const products = shop.service(Products);
const quantities = async (cartId: number) => (await carts.get(cartId)).items.map((item) => item.qty);

describe('a cart', () => {
  it('still holds 100 when 101 are refused', async () => {
    const { id: productId } = await createProduct(shop, { stock: { qty: 100 } });
    const cart = await createCart(shop, [{ productId, qty: '100' }]);
    await expect(items.update(cart.id, [{ itemId: cart.items[0].id, qty: '101' }])).rejects.toThrow(/100/);
    await expect(items.add(cart.id, { productId })).rejects.toThrow(/100/);
    expect(await quantities(cart.id)).toEqual(['100']);
  });

  it.each(['-1', '0', 'two', '1e3', '1.00001', '999999999', '1.5'])(
    'refuses to add a quantity of %s',
    async (qty) => {
      const cart = await createCart(shop);
      const { id: productId } = await createProduct(shop);
      await expect(items.add(cart.id, { productId, qty })).rejects.toMatchObject({ status: 400 });
      expect(await quantities(cart.id)).toEqual([]);
    },
  );

  it('counts every one of ten additions made at once, in one item', async () => {
    const { id: productId } = await createProduct(shop);
    const cart = await createCart(shop);
    await Promise.all(Array.from({ length: 10 }, () => items.add(cart.id, { productId })));
    expect(await quantities(cart.id)).toEqual(['10']);
  });

  it('shows why an item can no longer be bought, and lets the shopper put it right', async () => {
    const [scarce, deleted] = [await createProduct(shop), await createProduct(shop)];
    const cart = await createCart(shop, [{ productId: scarce.id, qty: '5' }, { productId: deleted.id }]);
    await products.save({ sku: scarce.sku, stock: { qty: 3 } });
    await products.delete([deleted.id]);
    expect((await totalsOf(shop, cart)).items).toMatchObject([
      { problem: expect.stringContaining('3'), rowTotal: '50' },
      { problem: expect.any(String), rowTotal: '0', name: deleted.name },
    ]);

    const [first, second] = cart.items.map((item) => item.id);
    await items.update(cart.id, [{ itemId: first, qty: '4' }]);
    await items.update(cart.id, [
      { itemId: first, qty: '3' },
      { itemId: second, qty: '0' },
    ]);
    expect((await totalsOf(shop, cart)).items).toMatchObject([{ problem: undefined, rowTotal: '30' }]);
  });

  it('charges a custom price in the base currency, shows it in the display currency, and says so', async () => {
    await shop.run(() => saveCurrencyRates([{ from: 'USD', to: 'JPY', rate: '150.5' }]));
    const { id: productId } = await createProduct(shop);
    const cart = await createCart(shop, [{ productId, customPrice: '7.50' }], { currencyCode: 'JPY' });
    expect(await totalsOf(shop, cart)).toMatchObject({
      baseGrandTotal: '7.5',
      grandTotal: '1129',
      explanations: [{ code: 'subtotal', values: [expect.any(String), '$7.50', '$10.00'] }],
    });
  });

  it('is priced in as many statements with six items as with one', async () => {
    const wanted = [];
    for (let count = 0; count < 6; count++) wanted.push({ productId: (await createProduct(shop)).id });
    const [small, large] = [await createCart(shop, wanted.slice(0, 1)), await createCart(shop, wanted)];
    await totalsOf(shop, small);
    const expected = await captureStatements(() => totalsOf(shop, small));
    expect(await captureStatements(() => totalsOf(shop, large))).toHaveLength(expected.length);
  });

  it("does not open by masked id when it is a customer's or the admin's", async () => {
    for (const values of [{ customerId: 1 }, { origin: 'admin' as const }]) {
      const cart = await createCart(shop);
      await carts.change(cart.id, (locked) => Object.assign(locked, values));
      await expect(carts.get(cart.maskedId)).rejects.toMatchObject({ status: 404 });
    }
  });
});
