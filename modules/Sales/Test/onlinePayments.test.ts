import { describe, expect, it } from 'vitest';
import { resolve } from '#framework/context';
import { execute, sql, transaction } from '#framework/db';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { CancelOrder } from '../Api/CancelOrder';
import { Invoicing } from '../Api/Invoicing';
import type { Order } from '../Api/Order';
import { OrderActions } from '../Api/OrderActions';
import { OrderPayments } from '../Api/OrderPayments';
import { Orders } from '../Api/Orders';
import { Refunds } from '../Api/Refunds';
import { SalesDocuments } from '../Api/SalesDocuments';
import { orderPlacer, units } from './pricedOrders';
import { provider, withTestMethods } from './testMethods';

const shop = useShop({ registry: withTestMethods });
const invoicing = shop.service(Invoicing);
const refunds = shop.service(Refunds);
const actions = shop.service(OrderActions);
const cancel = shop.service(CancelOrder);
const payments = shop.service(OrderPayments);
const reload = ({ id }: Order) => shop.service(Orders).get(id);
const place = orderPlacer(shop);

describe('an online payment', () => {
  const report = (
    order: Order,
    type: 'authorization' | 'capture' | 'refund',
    amount = '30',
    reference = type as string,
  ) => payments.register(order.id, { type, amount, reference, currency: 'usd' });
  const placeByCard = () => place([['10', 2]], {}, { method: 'card' });
  async function authorized() {
    const order = await placeByCard();
    await report(order, 'authorization');
    return order;
  }
  async function runLaterJobs() {
    await shop.run(() => execute(sql`UPDATE graphile_worker._private_jobs SET run_at = now()`));
    await shop.runJobs();
  }

  it('is captured in part, voided for the rest and refunded', async () => {
    const order = await authorized();
    await invoicing.create(order.id, units(order, 1));
    await cancel.execute(order.id);
    await refunds.create(order.id, { online: true, shippingAmount: '2.50' });
    expect(provider.movesOf(order.id)).toEqual(['capture 20', 'void 10', 'refund 12.5']);
  });

  it('makes no invoice when it is declined, and cannot be captured inside a transaction', async () => {
    const order = await authorized();
    provider.next = 'decline';
    await expect(invoicing.create(order.id)).rejects.toThrow('refused: The card has expired.');
    await expect(shop.run(() => transaction(() => resolve(Invoicing).create(order.id)))).rejects.toThrow(
      'inside a',
    );
    expect(provider.movesOf(order.id)).toEqual([]);
    expect(await invoicing.create(order.id)).toMatchObject({ state: 'paid', baseGrandTotal: '30' });
  });

  it('whose answer is lost blocks the order, and is finished by a job without moving money twice', async () => {
    const order = await authorized();
    await invoicing.create(order.id);
    provider.next = 'lose the answer';
    const refund = () => refunds.create(order.id, { ...units(order, 1), online: true });
    await expect(refund()).rejects.toThrow('has not confirmed');
    await expect(refund()).rejects.toThrow('waiting for an answer');
    expect((await payments.transactions(order.id)).at(-1)).toMatchObject({
      type: 'refund',
      status: 'pending',
    });

    await runLaterJobs();
    expect(provider.movesOf(order.id)).toEqual(['capture 30', 'refund 20']);
    expect(await reload(order)).toMatchObject({ baseTotalRefunded: '20', items: [{ qtyRefunded: '1' }] });
  });

  it('that is never answered is settled by the merchant', async () => {
    const admin = await signedInAdmin(shop);
    async function stuckOrder() {
      const order = await authorized();
      provider.next = 'lose the answer';
      await expect(invoicing.create(order.id)).rejects.toThrow('has not confirmed');
      const { id } = (await payments.transactions(order.id)).at(-1);
      const page = `/admin/sales/order/view/order_id/${order.id}`;
      expect(await admin.html(page)).toContain('Settle by hand');
      const settle = async (outcome: string, reference = '', user = admin) => {
        await user.post('/admin/sales/transactions/settle', { order_id: order.id, id, outcome, reference });
        return user.html(page);
      };
      return { order, settle };
    }

    const asked = await stuckOrder();
    provider.next = 'lose the answer';
    expect(await asked.settle('ask')).toContain('still not answered: The connection was reset.');
    expect(await asked.settle('ask')).toContain('has confirmed the transaction');
    expect(provider.movesOf(asked.order.id)).toEqual(['capture 30']);

    const made = await stuckOrder();
    const clerk = await signedInAdmin(shop, ['Cerise_Sales::actions_view', 'Cerise_Sales::transactions']);
    expect(await made.settle('made', 'pi_1', clerk)).not.toContain('Settle by hand');
    expect(await made.settle('made', ' ')).toContain('Enter the provider');
    expect(await made.settle('made', 'pi_1')).toContain('The provider captured $30.00 (pi_1).');
    expect(await made.settle('not_made')).toContain('no longer pending');

    const unmade = await stuckOrder();
    provider.next = () => unmade.settle('not_made');
    await runLaterJobs();
    expect(await unmade.settle('ask')).toContain('That was marked as not made. Check this order');
    expect(await shop.service(OrderActions).allowed(unmade.order.id)).toContain('cancel');

    const orders = await Promise.all([asked, made, unmade].map(({ order }) => reload(order)));
    expect(orders.map((order) => order.baseTotalPaid)).toEqual(['30', '30', '0']);
  });

  it('makes one invoice when the webhook beats the answer, comes twice or comes out of order', async () => {
    const [first, second] = [await authorized(), await placeByCard()];
    provider.next = (reference) => report(first, 'capture', '30', reference);
    await invoicing.create(first.id);
    const outcomes = await Promise.all([report(second, 'capture'), report(second, 'capture')]);
    expect(outcomes.sort()).toEqual(['duplicate', 'registered']);
    expect(await report(second, 'authorization', '30', 'capture')).toBe('duplicate');
    for (const { id } of [first, second]) {
      expect((await shop.service(SalesDocuments).forOrder(id)).invoices).toHaveLength(1);
    }
  });

  it('is sent back if it arrives for a canceled order, or does not fit and is refused', async () => {
    const [late, short] = [await placeByCard(), await placeByCard()];
    await cancel.execute(late.id);
    expect([await report(late, 'capture'), await report(short, 'capture', '3')]).toEqual([
      'returned',
      'review',
    ]);
    expect(await actions.allowed(short.id)).toEqual(['cancel', 'acceptPayment']);
    await cancel.execute(short.id);
    expect([provider.movesOf(late.id), provider.movesOf(short.id)]).toEqual([['refund 30'], ['refund 3']]);
  });

  it('that is refunded at the provider gets a credit memo', async () => {
    const order = await placeByCard();
    await report(order, 'capture');
    await report(order, 'refund', '4');
    expect(await reload(order)).toMatchObject({ state: 'processing', baseTotalRefunded: '4' });
    await report(order, 'refund', '26', 'the rest');
    expect(await reload(order)).toMatchObject({ state: 'closed', baseTotalRefunded: '30' });
    expect(provider.movesOf(order.id)).toEqual([]);
  });
});
