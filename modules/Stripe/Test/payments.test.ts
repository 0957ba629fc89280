import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { saveConfig } from '#framework/config';
import { db, execute, sql } from '#framework/db';
import { encrypt } from '#framework/security';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { Carts } from '#modules/Quote/Api/Carts';
import { READY_TO_ORDER } from '#modules/Quote/Test/fixtures';
import { CancelOrder } from '#modules/Sales/Api/CancelOrder';
import { Invoicing } from '#modules/Sales/Api/Invoicing';
import { OrderPayments } from '#modules/Sales/Api/OrderPayments';
import { Orders } from '#modules/Sales/Api/Orders';
import { PlaceOrder } from '#modules/Sales/Api/PlaceOrder';
import { Refunds } from '#modules/Sales/Api/Refunds';
import { useShop } from '#testing/shop';
import { withModule } from '#testing/withModule';
import { fromMinorUnits, toMinorUnits } from '../Model/amounts';
import { SECRET_KEY, StripeStandIn, WEBHOOK_SECRET } from './standIn';

const stripe = new StripeStandIn();
await stripe.start();
vi.stubEnv('CERISE_STRIPE_API_URL', stripe.url);
afterAll(() => stripe.stop());

const IMPATIENT = `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><type name="Cerise\\Stripe\\Model\\Client">
  <arguments><argument name="retries" xsi:type="number">0</argument></arguments></type></config>`;
const shop = useShop({
  registry: (built) => withModule(built, 'Acme_Impatient', { 'etc/di.xml': IMPATIENT }),
});
const set = (path: string, value: string) => shop.run(() => saveConfig(path, value));
const notify = async (...event: Parameters<StripeStandIn['event']>) =>
  (await shop.visitor().fetch('/stripe/webhook', stripe.event(...event))).status;

async function letTimePass() {
  await shop.run(() => execute(sql`UPDATE graphile_worker._private_jobs SET run_at = now()`));
  await shop.runJobs();
}

/** Orders the last two units of a product at 10 each, with 10 for shipping. */
async function placeOrder() {
  const product = await createProduct(shop, { stock: { qty: 2 } });
  const shopper = shop.visitor();
  await shopper.post('/checkout/cart/add', { product: product.id, qty: 2 });
  const cart = await shop.run(() => db().quote.findFirstOrThrow({ orderBy: { id: 'desc' } }));
  await shop
    .service(Carts)
    .change(cart.id, (open) => Object.assign(open, READY_TO_ORDER, { payment: { method: 'stripe' } }));
  const { id, items } = await shop.service(PlaceOrder).execute(cart.id);

  /** Follows redirects within the shop. Gives the page, or the address outside it. */
  async function visit(address: string): Promise<string> {
    const response = await shopper.fetch(address);
    const location = response.headers.get('location');
    if (!location) return response.text();
    return location.startsWith(stripe.url) ? location : visit(location);
  }
  return {
    id,
    visit,
    oneUnit: { items: [{ orderItemId: items[0].id, qty: '1' }] },
    openPage: async () => stripe.session((await visit('/checkout/onepage/pay')).split('/').at(-1)),
    state: async () => (await shop.service(Orders).get(id)).state,
    stock: async () =>
      Number(
        (await shop.run(() => db().stockItem.findUniqueOrThrow({ where: { productId: product.id } }))).qty,
      ),
    money: async () =>
      (await shop.service(OrderPayments).transactions(id)).map(
        (row) => `${row.type} ${row.amount} ${row.status}`,
      ),
  };
}

async function paidOrder() {
  const order = await placeOrder();
  const intent = stripe.pay((await order.openPage()).id);
  await notify('payment_intent.succeeded', intent);
  return { ...order, intent };
}

beforeAll(async () => {
  await set('payment/stripe/active', '1');
  await shop.run(() => saveConfig('payment/stripe/secret_key', encrypt(SECRET_KEY)));
  await shop.run(() => saveConfig('payment/stripe/webhook_secret', encrypt(WEBHOOK_SECRET)));
});

beforeEach(async () => {
  stripe.fault = undefined;
  await set('payment/stripe/payment_action', 'authorize_capture');
});

test('the browser and two webhooks arrive together, and one invoice is paid', async () => {
  const order = await placeOrder();
  const [session, again] = await Promise.all([order.openPage(), order.openPage()]);
  expect(again.id).toBe(session.id);
  expect(await order.visit(session.params.success_url)).toContain('not been confirmed yet');

  const intent = stripe.pay(session.id);
  const [page, ...statuses] = await Promise.all([
    order.visit(session.params.success_url),
    notify('checkout.session.completed', session),
    notify('payment_intent.succeeded', intent),
  ]);
  expect(statuses).toEqual([200, 200]);
  expect(page).toContain('Thank you, Jane');
  expect(page).not.toContain('not been confirmed yet');
  await notify('checkout.session.expired', session);
  expect(await order.money()).toEqual(['capture 30 succeeded']);
  expect(await shop.service(Orders).get(order.id)).toMatchObject({
    state: 'processing',
    items: [{ qtyInvoiced: '2' }],
  });
});

test("a webhook needs a fresh, right signature, and another shop's is ignored", async () => {
  const order = await placeOrder();
  const intent = stripe.pay((await order.openPage()).id);
  expect(await notify('payment_intent.succeeded', intent, { secret: 'whsec_other' })).toBe(400);
  expect(await notify('payment_intent.succeeded', intent, { timestamp: 1_000_000 })).toBe(400);
  expect(
    (await shop.visitor().json('POST', '/stripe/webhook', { type: 'payment_intent.succeeded' })).status,
  ).toBe(400);
  expect(
    await notify('payment_intent.succeeded', { ...intent, metadata: { cerise_checkout: 'other' } }),
  ).toBe(200);
  expect(await order.state()).toBe('pending_payment');
});

test.each([{ amount: 2999 }, { currency: 'eur' }])(
  'a payment with %o is held for review',
  async (changes) => {
    const order = await placeOrder();
    await notify('payment_intent.succeeded', stripe.pay((await order.openPage()).id, changes));
    expect(await order.state()).toBe('payment_review');
  },
);

test('an authorisation is captured by its invoice, or voided by canceling', async () => {
  await set('payment/stripe/payment_action', 'authorize');
  const [kept, dropped] = [await paidOrder(), await paidOrder()];
  await shop.service(Invoicing).create(kept.id, kept.oneUnit);
  await shop.service(CancelOrder).execute(dropped.id);
  for (const { intent } of [kept, dropped]) await notify('payment_intent.amount_capturable_updated', intent);

  expect([kept.intent.amount_received, dropped.intent.status]).toEqual([2000, 'canceled']);
  expect(await kept.money()).toEqual(['authorization 30 succeeded', 'capture 20 succeeded']);
  expect(await dropped.money()).toEqual(['authorization 30 succeeded', 'void 30 succeeded']);
});

test('a refund whose answer is lost is made once, even after Stripe has forgotten its key', async () => {
  const order = await paidOrder();
  stripe.fault = 'silent';
  const refund = shop
    .service(Refunds)
    .create(order.id, { ...order.oneUnit, shippingAmount: '0', online: true });
  await expect(refund).rejects.toThrow('has not confirmed');
  stripe.fault = undefined;
  stripe.answersByKey.clear();
  await letTimePass();
  expect(stripe.refunds.filter(({ payment_intent }) => payment_intent === order.intent.id)).toMatchObject([
    { amount: 1000 },
  ]);
  expect(await order.money()).toEqual(['capture 30 succeeded', 'refund 10 succeeded']);
});

test('a dashboard refund may be the first news of a payment, and its failure is noted once', async () => {
  const order = await placeOrder();
  const refund = stripe.refund(stripe.pay((await order.openPage()).id).id, 450);
  await notify('refund.created', refund);
  refund.status = 'failed';
  for (const type of ['refund.updated', 'refund.failed'] as const) await notify(type, refund);
  expect(await order.money()).toEqual(['capture 30 succeeded', 'refund 4.5 succeeded']);
  const { statusHistories } = await shop.service(Orders).get(order.id);
  expect(statusHistories.filter(({ comment }) => comment?.includes('failed at Stripe'))).toHaveLength(1);
});

test('going back closes the page, releases the stock and gives the cart back', async () => {
  const order = await placeOrder();
  const session = await order.openPage();
  expect(await order.visit('/checkout/cart')).toContain('Your order awaits payment');
  expect(await order.stock()).toBe(0);
  const cartPage = await order.visit(session.params.cancel_url);
  expect([session.status, await order.state(), await order.stock()]).toEqual(['expired', 'canceled', 2]);
  expect(cartPage).toContain('$30.00');
  expect(await order.visit('/checkout')).toContain('100 Congress Ave');
});

test('going back after paying in another tab keeps the order', async () => {
  const order = await placeOrder();
  const session = await order.openPage();
  stripe.pay(session.id);
  expect(await order.visit(session.params.cancel_url)).toContain('Thank you, Jane');
  expect(await order.state()).toBe('processing');
});

test('with no webhook at all, the deadline settles each order as Stripe has it', async () => {
  const orders = [await placeOrder(), await placeOrder(), await placeOrder(), await placeOrder()] as const;
  const [neverOpened, expired, paid, stillOpen] = orders;
  (await expired.openPage()).status = 'expired';
  stripe.pay((await paid.openPage()).id);
  await stillOpen.openPage();
  await letTimePass();
  expect(await Promise.all(orders.map((order) => order.state()))).toEqual([
    'canceled',
    'canceled',
    'processing',
    'pending_payment',
  ]);
  expect([await neverOpened.stock(), await expired.stock()]).toEqual([2, 2]);
  expect(await expired.visit('/checkout/cart')).toContain('$30.00');
});

test("a merchant's cancellation closes the page, and a payment that slips through goes back", async () => {
  const [closed, late] = [await placeOrder(), await placeOrder()];
  const [closedPage, latePage] = [await closed.openPage(), await late.openPage()];
  for (const { id } of [closed, late]) await shop.service(CancelOrder).execute(id);
  stripe.pay(latePage.id);
  expect(await notify('checkout.session.completed', latePage)).toBe(200);
  await shop.runJobs();
  expect([closedPage.status, await late.state(), await late.stock()]).toEqual(['expired', 'canceled', 2]);
  expect(await late.money()).toEqual(['capture 30 succeeded', 'refund 30 succeeded']);
});

test.each(['down', 'silent'] as const)(
  'when Stripe is %s the shopper is told, and can try again',
  async (fault) => {
    const order = await placeOrder();
    stripe.fault = fault;
    const page = await order.visit('/checkout/onepage/pay');
    for (const text of ['could not be opened', 'Pay $30.00']) expect(page).toContain(text);
    stripe.fault = undefined;
    await notify('payment_intent.succeeded', stripe.pay((await order.openPage()).id));
    expect(await order.state()).toBe('processing');
  },
);

test.each([
  ['JPY', 30],
  ['KWD', 30_000],
  ['ISK', 3000],
])('30 %s is sent as %i', async (currency, units) => {
  for (const path of ['base', 'default', 'allow']) await set(`currency/options/${path}`, currency);
  const order = await paidOrder();
  expect(order.intent).toMatchObject({ amount: units, currency: currency.toLowerCase() });
  expect([await order.state(), ...(await order.money())]).toEqual(['processing', 'capture 30 succeeded']);
});

test('an amount is never rounded on its way to Stripe', () => {
  expect([toMinorUnits('19.99', 'USD'), toMinorUnits('5.12', 'KWD'), toMinorUnits('5.124', 'KWD')]).toEqual([
    1999,
    5120,
    undefined,
  ]);
  expect(fromMinorUnits(5120, 'kwd')).toBe('5.12');
});
