import { describe, expect, test } from 'vitest';
import { resolve } from '#framework/context';
import { db } from '#framework/db';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { CustomerAddresses } from '#modules/Customer/Api/CustomerAddresses';
import { Customers } from '#modules/Customer/Api/Customers';
import {
  createAddress,
  createCustomer,
  HOME,
  PASSWORD,
  restCustomer,
  signedInCustomer,
} from '#modules/Customer/Test/fixtures';
import { Carts } from '#modules/Quote/Api/Carts';
import { CustomerCarts } from '#modules/Quote/Api/CustomerCarts';
import CleanCarts from '#modules/Quote/Cron/CleanCarts';
import { createCart } from '#modules/Quote/Test/fixtures';
import { Invoicing } from '#modules/Sales/Api/Invoicing';
import { Orders } from '#modules/Sales/Api/Orders';
import { Shipments } from '#modules/Sales/Api/Shipments';
import { createOrder } from '#modules/Sales/Test/fixtures';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';

const shop = useShop();
const owned = shop.service(CustomerCarts, { store: 'default' });
const location = (response: Response) => response.headers.get('location') ?? '';
const add = (visitor: Visitor, { id }: { id: number }, qty = 1) =>
  visitor.post('/checkout/cart/add', { product: id, qty });
const cartCount = async (visitor: Visitor) =>
  (await visitor.json('GET', '/customer/section/load?sections=cart')).body.cart.summary_count;
const mine = (client: Visitor, method: string, path = '', body?: unknown) =>
  client.json(method, `/rest/V1/carts/mine${path}`, body);

async function order(client: Visitor, cartPath: string, address: object = HOME) {
  const addressInformation = {
    shipping_address: address,
    shipping_carrier_code: 'flatrate',
    shipping_method_code: 'flatrate',
  };
  await client.json('POST', `/rest/V1/${cartPath}/shipping-information`, { addressInformation });
  const payment = {
    email: 'guest@example.com',
    paymentMethod: { method: 'checkmo' },
    billingAddress: address,
  };
  return client.json('POST', `/rest/V1/${cartPath}/payment-information`, payment);
}

describe("a customer's cart", () => {
  test("takes in the guest's at sign-in, is shared by their devices, and leaves with them", async () => {
    const [customer, tea, cup] = [
      await createCustomer(shop),
      await createProduct(shop),
      await createProduct(shop),
    ];
    const laptop = await signedInCustomer(shop, customer);
    await add(laptop, tea, 2);
    const phone = shop.visitor();
    await add(phone, tea);
    await add(phone, cup);
    await signedInCustomer(shop, customer, phone);

    const cart = await owned.findOrCreate(customer);
    expect(cart.items.map(({ productId, qty }) => [productId, qty])).toEqual([
      [tea.id, '3'],
      [cup.id, '1'],
    ]);
    expect([await cartCount(laptop), await cartCount(phone)]).toEqual([4, 4]);
    await phone.post('/customer/account/logout');
    expect([await cartCount(laptop), await cartCount(phone)]).toEqual([4, 0]);
  });

  test('is one, however many devices ask for it at once', async () => {
    const customer = await createCustomer(shop);
    await Promise.all(Array.from({ length: 6 }, () => owned.find(customer)));
    const carts = await Promise.all(Array.from({ length: 6 }, () => owned.findOrCreate(customer)));
    expect(new Set(carts.map(({ id }) => id)).size).toBe(1);
  });

  test('is ordered through carts/mine at the prices of their group, once, and saves a new address', async () => {
    const customer = await createCustomer(shop, { groupId: 2 });
    const { sku } = await createProduct(shop, { tierPrices: [{ customerGroupId: 2, qty: 1, value: '6' }] });
    const client = await restCustomer(shop, customer);
    expect((await mine(client, 'GET')).status).toBe(404);
    await mine(client, 'POST');
    expect((await mine(client, 'POST', '/items', { cartItem: { sku, qty: 1 } })).body.price).toBe(6);
    const { body: id } = await order(client, 'carts/mine', { ...HOME, save_in_address_book: 1 });
    expect((await order(client, 'carts/mine')).body).toBe(id);

    const placed = await shop.service(Orders).get(Number(id));
    expect(placed).toMatchObject({
      customerId: customer.id,
      customerEmail: customer.email,
      customerGroupId: 2,
    });
    expect(await shop.service(CustomerAddresses).list(customer.id)).toMatchObject([{ city: 'Dallas' }]);
  });

  test('is closed to everybody else', async () => {
    const [owner, other] = [await createCustomer(shop), await createCustomer(shop)];
    const address = await createAddress(shop, owner);
    const cart = await createCart(shop, [{ productId: (await createProduct(shop)).id }], {
      customerId: owner.id,
    });
    const itemId = cart.items[0]?.id;
    const client = await restCustomer(shop, other);
    await mine(client, 'POST');

    expect((await mine(client, 'GET', `/items?cartId=${cart.id}&cart_id=${cart.id}`)).body).toEqual([]);
    expect(
      (await mine(client, 'PUT', `/items/${itemId}`, { cartId: cart.id, cartItem: { itemId, qty: 5 } }))
        .status,
    ).toBe(404);
    expect((await mine(client, 'DELETE', `/items/${itemId}`)).status).toBe(404);
    expect(
      (await mine(client, 'POST', '/estimate-shipping-methods-by-address-id', { addressId: address.id }))
        .status,
    ).toBe(404);
    expect((await mine(shop.visitor(), 'GET')).status).toBe(401);
    for (const key of [cart.id, cart.maskedId]) {
      for (const method of ['GET', 'PUT']) {
        expect((await client.json(method, `/rest/V1/guest-carts/${key}`)).status).toBe(404);
      }
    }
    await (await signedInCustomer(shop, other)).post('/checkout/cart/delete', { id: itemId });
    expect(await shop.service(Carts).get(cart.id)).toEqual(cart);
  });

  test('goes after 30 days untouched, and its order stays', async () => {
    const [fresh, placed] = [await createCart(shop), await createOrder(shop)];
    const updatedAt = new Date(Date.now() - 31 * 86_400_000);
    await shop.run(() => db().quote.update({ where: { id: Number(placed.quoteId) }, data: { updatedAt } }));
    await shop.run(() => resolve(CleanCarts).execute());
    expect(await shop.service(Carts).find(fresh.id)).toBeDefined();
    expect((await shop.service(Orders).get(placed.id)).quoteId).toBeNull();
  });
});

describe('order pages', () => {
  const lookUp = (visitor: Visitor, number: string, email = 'JANE@example.com') =>
    visitor.post('/sales/guest/view', {
      oar_order_id: number,
      oar_email: email,
      oar_billing_lastname: 'doe',
    });

  test('show the owner tracking and invoices but no private note, and order again', async () => {
    const customer = await createCustomer(shop);
    const placed = await createOrder(shop, undefined, { customerId: customer.id });
    const invoice = await shop.service(Invoicing).create(placed.id, { comment: 'Private note' });
    await shop.service(Shipments).create(placed.id, {
      tracks: [{ carrierCode: 'ups', trackNumber: '1Z999' }],
      comment: 'On its way',
      isVisibleOnFront: true,
    });
    const visitor = await signedInCustomer(shop, customer);

    expect(await visitor.html('/sales/order/history?p=99')).toContain(placed.incrementId);
    const page = await visitor.html(`/sales/order/view/order_id/${placed.id}`);
    for (const text of ['Track 1Z999', `Invoice ${invoice.incrementId}`, 'On its way']) {
      expect(page).toContain(text);
    }
    expect(page).not.toContain('Private note');

    const pdfPath = (invoiceId: number) => `/sales/order/pdf/order_id/${placed.id}/invoice_id/${invoiceId}`;
    const othersInvoice = await shop.service(Invoicing).create((await createOrder(shop)).id);
    expect(page).toContain(pdfPath(invoice.id));
    expect(await visitor.html(pdfPath(invoice.id))).toMatch(/^%PDF/);
    expect((await visitor.fetch(pdfPath(othersInvoice.id))).status).toBe(404);
    expect((await shop.visitor().fetch(pdfPath(invoice.id))).status).toBe(404);

    await visitor.post(`/checkout/cart/reorder/order_id/${placed.id}`);
    expect(await cartCount(visitor)).toBe(1);
  });

  test('are closed to other customers and to guests', async () => {
    const [owner, other] = [await createCustomer(shop), await createCustomer(shop)];
    const [ownersOrder, guestsOrder] = [
      await createOrder(shop, undefined, { customerId: owner.id }),
      await createOrder(shop),
    ];
    const [stranger, guest] = [await signedInCustomer(shop, other), shop.visitor()];
    const client = await restCustomer(shop, other);
    expect(await stranger.html('/sales/order/history')).toContain('No orders yet');
    expect(location(await lookUp(guest, ownersOrder.incrementId))).toBe('/sales/guest/form');
    expect(location(await lookUp(guest, guestsOrder.incrementId, 'other@example.com'))).toBe(
      '/sales/guest/form',
    );

    for (const { id } of [ownersOrder, guestsOrder]) {
      expect((await stranger.fetch(`/sales/order/view/order_id/${id}`)).status).toBe(404);
      expect((await client.json('GET', `/rest/V1/orders/${id}`)).status).toBe(401);
      for (const visitor of [stranger, guest]) {
        expect(location(await visitor.fetch(`/sales/guest/view/order_id/${id}`))).toBe('/sales/guest/form');
        await visitor.post(`/checkout/cart/reorder/order_id/${id}`);
        expect(await cartCount(visitor)).toBe(0);
      }
    }
  });

  test('open for a guest who knows the number, the name and the email address', async () => {
    const { incrementId } = await createOrder(shop);
    const guest = shop.visitor();
    expect(await guest.html(location(await lookUp(guest, `#${Number(incrementId)}`)))).toContain(
      '100 Congress Ave',
    );
  });

  test('an account made after a guest checkout gets that order and its address, and leaves the order when deleted', async () => {
    const earlier = await createOrder(shop, undefined, { customerEmail: 'guest@example.com' });
    const visitor = shop.visitor();
    await add(visitor, await createProduct(shop));
    const [, maskedId] = /guest-carts\\?\/([\w-]+)/.exec(await visitor.html('/checkout')) ?? [];
    const id = Number((await order(visitor, `guest-carts/${maskedId}`)).body);
    expect(await visitor.html('/checkout/onepage/success')).toContain('/checkout/account/delegateCreate');
    expect(await visitor.html(location(await visitor.fetch('/checkout/account/delegateCreate')))).toContain(
      'value="guest@example.com"',
    );
    await visitor.post('/customer/account/createPost', {
      ...HOME,
      email: 'guest@example.com',
      password: PASSWORD,
    });

    const data = await (await visitor.fetch('/customer/privacy/export')).json();
    expect(data.account.addresses).toHaveLength(1);
    expect(data.orders).toMatchObject([{ number: (await shop.service(Orders).get(id)).incrementId }]);
    expect((await shop.service(Orders).get(earlier.id)).customerId).toBeNull();

    const customers = shop.service(Customers, { store: 'default' });
    await customers.delete(Number((await customers.findByEmail('guest@example.com'))?.id));
    expect(await shop.service(Orders).get(id)).toMatchObject({ customerId: null, quoteId: null });
  });
});
