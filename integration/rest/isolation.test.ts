import { expect, test } from 'vitest';
import { query, sql } from '#framework/db';
import { restRoutes } from '#framework/webapi';
import { useShop } from '#testing/shop';
import { ADDRESS, restCalls, shippedTo, simpleProduct, useRestAdmin } from './support';

const shop = useShop();
const admin = useRestAdmin(shop);

/** In every name, street and email address of the people who are pried on. */
const MARK = 'Zebrafinch';
const PASSWORD = 'correct horse battery 42';
const MARKED = { ...ADDRESS, lastname: MARK, street: [`1 ${MARK} Road`] };

/** They shop first, so each of their accounts, addresses, carts, items and orders has one of these ids. */
const THEIR_IDS = [1, 2, 3];

async function shopper(email?: string, address = ADDRESS) {
  const visitor = shop.visitor();
  const api = restCalls(() => visitor);
  const signIn = async () => {
    const token = await api.post('integration/customer/token', { username: email, password: PASSWORD });
    visitor.headers.authorization = `Bearer ${token}`;
  };
  const fillCart = async (path: 'carts/mine' | 'guest-carts'): Promise<string> => {
    const id = await api.post(path);
    const cart = path === 'carts/mine' ? path : `${path}/${id}`;
    await api.post(`${cart}/items`, { cartItem: { sku: 'tea', qty: 1 } });
    await api.post(`${cart}/shipping-information`, shippedTo(address));
    return String(id);
  };
  if (email) {
    const addresses = [{ ...address, default_billing: true, default_shipping: true }];
    await admin.post('customers', { customer: { ...address, email, addresses }, password: PASSWORD });
    await signIn();
  }
  return { ...api, email, signIn, fillCart };
}

/** Every parameter that a shopper's route takes, each pointing at somebody else's record. */
function pryingBody(id: number) {
  const address = { ...ADDRESS, id, customer_id: id, customer_address_id: id, save_in_address_book: true };
  const ids = {
    cartId: id,
    cart_id: id,
    customerId: id,
    customer_id: id,
    addressId: id,
    itemId: id,
    orderId: id,
  };
  return {
    ...ids,
    ...shippedTo(address),
    address,
    billingAddress: address,
    email: 'bob@example.com',
    paymentMethod: { method: 'checkmo' },
    cartItem: { item_id: id, quote_id: id, sku: 'tea', qty: 2 },
    customer: { id, email: 'bob@example.com', firstname: 'Bob', lastname: 'Doe', addresses: [address] },
  };
}

async function theirRecords() {
  const carts = await shop.run(() =>
    query(sql`
      SELECT to_json(quote) AS cart, (SELECT json_agg(item ORDER BY id) FROM quote_item item WHERE quote_id = quote.id)
      FROM quote WHERE id = ANY(${THEIR_IDS}) ORDER BY id`),
  );
  return { carts, customer: await admin.get('customers/1'), order: await admin.get('orders/1') };
}

test("on no route can a guest or a customer read or change another's account, address, cart or order", async () => {
  await admin.post('products', simpleProduct('tea', { extension_attributes: { stock_item: { qty: 9999 } } }));
  const alice = await shopper(`${MARK}@example.com`, MARKED);
  await alice.fillCart('carts/mine');
  await alice.post('carts/mine/payment-information', { paymentMethod: { method: 'checkmo' } });
  const aliceCartId = await alice.fillCart('carts/mine');
  await (await shopper(undefined, MARKED)).fillCart('guest-carts');
  const before = await theirRecords();
  const carts = before.carts.map(({ cart }: any) => cart);
  expect(carts.map((cart) => JSON.stringify(cart).includes(MARK))).toEqual([true, true, true]);
  const leakedKey = carts.find(({ id }) => id === Number(aliceCartId)).masked_id;

  const routes = await shop.run(() => restRoutes());
  let answered = 0;
  for (const intruder of [await shopper(), await shopper('bob@example.com')]) {
    let ownKey = await intruder.fillCart('guest-carts');
    if (intruder.email) await intruder.fillCart('carts/mine');
    const open = intruder.email ? ['anonymous', 'self'] : ['anonymous'];

    for (const { method, segments, resources } of routes) {
      const template = segments.slice(1).join('/');
      const isOpen = resources.every((resource) => open.includes(resource));
      const call = async (id: number, cartKey: string) => {
        const path = template.replace(':cartId', cartKey).replace(/:\w+/g, String(id));
        const search = `?cartId=${id}&cart_id=${id}&customerId=${id}&customer_id=${id}&searchCriteria=`;
        const answer = await intruder.send(
          method,
          path + search,
          method === 'GET' ? undefined : pryingBody(id),
        );
        expect(JSON.stringify(answer.body).toLowerCase(), `${method} ${path}`).not.toContain(
          MARK.toLowerCase(),
        );
        expect(answer.status, `${method} ${path}`).toBeLessThan(500);
        return answer.status;
      };
      if (!isOpen) {
        expect(await call(1, '1'), `${method} ${template}`).toBe(401);
        continue;
      }
      if (template.includes(':cartId')) {
        for (const key of [...THEIR_IDS.map(String), leakedKey]) {
          expect(await call(1, key), `${method} ${template} with the cart ${key}`).not.toBe(200);
        }
      }
      for (const id of THEIR_IDS) {
        if ((await call(id, ownKey)) !== 200) continue;
        answered++;
        if (template.includes('revoke')) await intruder.signIn();
        if (method === 'GET' || !/(order|\/payment-information|:cartId)$/.test(template)) continue;
        if (template.includes('mine')) await intruder.fillCart('carts/mine');
        else ownKey = await intruder.fillCart('guest-carts');
      }
    }
  }

  expect(answered).toBeGreaterThan(100);
  expect(await theirRecords()).toEqual(before);
  const { items: orders } = await admin.get('orders?searchCriteria=');
  const marked = orders.filter(
    (order: object) => JSON.stringify(order).includes(MARK) || (order as any).customer_id === 1,
  );
  expect([orders.length > 1, marked.length]).toEqual([true, 1]);
});
