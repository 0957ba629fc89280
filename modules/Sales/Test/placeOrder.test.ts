import { describe, expect, it } from 'vitest';
import { db } from '#framework/db';
import { UserError } from '#framework/error';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { Stock } from '#modules/Inventory/Api/Stock';
import { Carts } from '#modules/Quote/Api/Carts';
import { ADDRESS, createCart, READY_TO_ORDER } from '#modules/Quote/Test/fixtures';
import { useShop } from '#testing/shop';
import { withModule } from '#testing/withModule';
import { OrderHistory } from '../Api/OrderHistory';
import { ORDER_TRANSITIONS, type OrderState } from '../Api/orderStates';
import { PlaceOrder, type OrderPlaced } from '../Api/PlaceOrder';
import { createOrder } from './fixtures';

class Veto {
  execute({ order }: OrderPlaced) {
    if (order.extensionAttributes.veto) throw new UserError('Vetoed.');
  }
}
const events = `<config><event name="sales_order_place_after">
  <observer name="veto" instance="Acme\\Veto\\Observer\\Veto"/></event></config>`;

const shop = useShop({
  registry: (built) => withModule(built, 'Acme_Veto', { 'etc/events.xml': events, 'Observer/Veto.ts': Veto }),
});
const place = shop.service(PlaceOrder);
const stockOf = async (id: number) => (await shop.service(Stock).getMany([id])).get(id)?.qty;
const ordersOf = (productId: number) =>
  shop.run(() => db().salesOrder.count({ where: { items: { some: { productId } } } }));

describe('placing an order', () => {
  it.each([
    [50, 5],
    [10, 1],
  ])('gives %i shoppers racing for a stock of %i exactly that many orders', async (shoppers, qty) => {
    const { id: productId, name } = await createProduct(shop, { stock: { qty } });
    const first = await createCart(shop, [{ productId }], READY_TO_ORDER);
    const carts = await Promise.all(
      Array.from({ length: shoppers }, () => shop.service(Carts).create(first)),
    );

    const results = await Promise.allSettled(carts.map((cart) => place.execute(cart.id)));
    const refusals = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []));
    expect(refusals).toHaveLength(shoppers - qty);
    for (const refusal of refusals) {
      expect(refusal).toBeInstanceOf(UserError);
      expect(refusal.message).toContain(name);
      expect(refusal.message).toMatch(/stock|sold out/);
    }
    expect([await ordersOf(productId), await stockOf(productId)]).toEqual([qty, 0]);
  });

  it('makes one order of a cart that is submitted several times at once, and gives it to every caller', async () => {
    const { id: productId } = await createProduct(shop, { stock: { qty: 10 } });
    const cart = await createCart(shop, [{ productId }], READY_TO_ORDER);
    const orders = await Promise.all(
      [cart.id, cart.maskedId, cart.id].map((reference) => place.execute(reference)),
    );
    expect(new Set(orders.map((order) => order.id)).size).toBe(1);
    expect([await ordersOf(productId), await stockOf(productId)]).toEqual([1, 9]);
  });

  it('does not deadlock on carts that hold the same products in opposite order', async () => {
    const items = [
      { productId: (await createProduct(shop)).id },
      { productId: (await createProduct(shop)).id },
    ];
    const carts = [];
    for (let count = 0; count < 8; count++) {
      carts.push(await createCart(shop, items.reverse(), READY_TO_ORDER));
    }
    await Promise.all(carts.map((cart) => place.execute(cart.id)));
    expect(await stockOf(items[0].productId)).toBe(92);
  });

  it('leaves no order, the stock and the cart as they were when an observer refuses', async () => {
    const { id: productId } = await createProduct(shop, { stock: { qty: 1 } });
    const cart = await createCart(shop, [{ productId }], {
      ...READY_TO_ORDER,
      extensionAttributes: { veto: true },
    });
    await expect(place.execute(cart.id)).rejects.toThrow('Vetoed.');
    expect([await ordersOf(productId), await stockOf(productId)]).toEqual([0, 1]);
    expect(await shop.service(Carts).get(cart.id)).toEqual(cart);
  });

  it.each([
    [{ customerEmail: 'jane@' }, 'valid email'],
    [{ shippingAddress: { ...ADDRESS, city: '' } }, 'shipping address needs a valid "City"'],
    [{ billingAddress: { ...ADDRESS, countryId: 'CA' } }, 'billing address needs a valid "State / Province"'],
    [{ shippingMethod: 'pigeon_post' }, 'shipping method'],
    [{ payment: { method: 'constructor' } }, 'Payment Method is not available'],
  ])('refuses %j', async (values, reason) => {
    await expect(createOrder(shop, undefined, values)).rejects.toThrow(reason);
  });

  it('needs no shipping for a virtual cart', async () => {
    const { id: productId } = await createProduct(shop, { typeId: 'virtual' });
    const order = await createOrder(shop, [{ productId }], { shippingAddress: null });
    expect(order).toMatchObject({
      isVirtual: true,
      shippingAddress: null,
      shippingMethod: null,
      grandTotal: '10',
    });
  });
});

describe("an order's state", () => {
  it('moves only along the table, and each move is kept', async () => {
    const history = shop.service(OrderHistory);
    const { id } = await createOrder(shop);
    await expect(history.record(id, { status: 'complete' })).rejects.toThrow('cannot have the status');
    const order = await history.record(id, { state: 'canceled', comment: 'Asked by phone' });
    await expect(history.record(id, { state: 'processing' })).rejects.toThrow('cannot go from');
    expect(order.statusHistories).toMatchObject([
      { status: 'canceled', comment: 'Asked by phone' },
      { status: 'pending' },
    ]);
  });

  it('can reach every state of the table from a new order', () => {
    const reached = new Set<OrderState>(['new']);
    for (const state of reached) for (const next of ORDER_TRANSITIONS[state]) reached.add(next);
    expect([...reached].sort()).toEqual(Object.keys(ORDER_TRANSITIONS).sort());
  });
});
