import type { Registry } from '#framework/module';
import { Decimal, roundMoney, sum } from '#modules/Directory/Api/money';
import type { Calculation } from '#modules/Quote/Api/TotalCollector';
import { withModule } from '#testing/withModule';
import { GatewayDeclined, type GatewayRequest } from '../Api/PaymentGateway';

/** A cart's `extensionAttributes.pricing`. */
export interface Pricing {
  taxPercent?: number;
  includesTax?: boolean;
  percentOff?: number;
  /** A negative fee is a credit, which never exceeds the cart. */
  fees?: number[];
}

/** Discounts, tax and fees, without the modules that normally supply them. */
class TestPricing {
  collect(calculation: Calculation) {
    const { cart, lines, shipping, currency, fees } = calculation;
    const pricing: Pricing = cart.extensionAttributes.pricing ?? {};
    const { taxPercent = 0, percentOff = 0, includesTax = false } = pricing;
    const round = (amount: Decimal) => roundMoney(amount, currency);
    const taxOf = (amount: Decimal) =>
      round(amount.times(taxPercent).div(includesTax ? 100 + taxPercent : 100));
    calculation.showsPricesInclTax = includesTax;

    const costs = [...lines, shipping].map((charge) => {
      const entered = charge.rowTotal;
      charge.discountAmount = round(entered.times(percentOff).div(100));
      charge.taxAmount = taxOf(entered.minus(charge.discountAmount));
      charge.appliedTaxes = [
        { code: 'T', title: 'GST', percent: String(taxPercent), baseAmount: charge.taxAmount },
      ];
      if (includesTax) {
        charge.rowTotal = entered.minus(taxOf(entered));
        charge.discountTaxCompensationAmount = taxOf(entered).minus(charge.taxAmount);
      } else charge.rowTotalInclTax = entered.plus(taxOf(entered));
      return entered.minus(charge.discountAmount).plus(includesTax ? 0 : charge.taxAmount);
    });
    for (const [index, fee] of (pricing.fees ?? []).entries()) {
      const baseAmount = Decimal.max(round(new Decimal(fee)), round(sum(costs).negated()));
      costs.push(baseAmount);
      fees.push({ code: `fee_${index}`, title: 'Fee', baseAmount });
    }
  }
}

/** A provider that acts once for each idempotency key. `next` spoils one call. */
export const provider = {
  moved: new Map<string, { type: string; orderId: number; amount: string; reference: string }>(),
  next: undefined as 'decline' | 'lose the answer' | ((reference: string) => Promise<unknown>) | undefined,
  movesOf(orderId: number) {
    return [...this.moved.values()]
      .filter((move) => move.orderId === orderId)
      .map((m) => `${m.type} ${m.amount}`);
  },
};

async function move(type: string, { order, amount, idempotencyKey }: GatewayRequest) {
  const { next, moved } = provider;
  provider.next = undefined;
  if (next === 'decline') throw new GatewayDeclined('The card has expired.');
  const done = moved.get(idempotencyKey) ?? {
    type,
    orderId: order.id,
    amount,
    reference: `ref-${moved.size}`,
  };
  moved.set(idempotencyKey, done);
  if (next === 'lose the answer') throw new Error('The connection was reset.');
  await next?.(done.reference);
  return done;
}

class Card {
  paymentUrl = async () => '/pay';
  capture = (request: GatewayRequest) => move('capture', request);
  void = (request: GatewayRequest) => move('void', request);
  refund = (request: GatewayRequest) => move('refund', request);
}

export const heard: any[] = [];
class Listener {
  execute(data: object) {
    heard.push(data);
  }
}

const EVENTS = ['invoice', 'shipment', 'creditmemo'].map((kind) => `sales_order_${kind}_save_after`);
const pool = (type: string, argument: string, item: string, className: string) =>
  `<type name="Cerise\\${type}"><arguments><argument name="${argument}" xsi:type="array">
    <item name="${item}" xsi:type="object" sortOrder="900">Acme\\Till\\Model\\${className}</item>
  </argument></arguments></type>`;
const observe = (event: string) =>
  `<event name="${event}"><observer name="acme" instance="Acme\\Till\\Model\\Listener"/></event>`;

export function withTestMethods(built: Registry): Registry {
  return withModule(built, 'Acme_Till', {
    'etc/di.xml': `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
      ${pool('Quote\\Model\\TotalsCollector', 'collectors', 'acme', 'Pricing')}
      ${pool('Payment\\Model\\MethodPool', 'methods', 'card', 'Card')}
      ${pool('Sales\\Model\\Payment\\GatewayOperations', 'gateways', 'card', 'Card')}</config>`,
    'etc/config.xml':
      '<config><default><payment><card><active>1</active></card></payment></default></config>',
    'etc/events.xml': `<config>${[...EVENTS, 'order_cancel_after'].map(observe).join('')}</config>`,
    'Model/Pricing.ts': TestPricing,
    'Model/Card.ts': Card,
    'Model/Listener.ts': Listener,
  });
}
