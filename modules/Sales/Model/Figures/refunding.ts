import { FieldError, UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { currencyDigits, Decimal, formatMoney, roundMoney, sum } from '#modules/Directory/Api/money';
import type { DocumentFigures, Invoice } from '../../Api/documents';
import { visibleItems, type Order, type OrderItem } from '../../Api/Order';
import type { RefundRequest } from '../../Api/Refunds';
import { chooseLines } from '../Document/chooseLines';
import type { OrderFile } from '../Document/OrderFile';
import { ALL, qtyLeft, shippingLeft, type Balance } from './balance';
import { between, payable, type Portion } from './charge';
import { takeFigures } from './takeFigures';

/** What a credit memo may draw on. Amounts are in the base currency. */
export interface Refundable {
  invoice?: Invoice;
  balance: Balance;
  qtyOf(item: OrderItem): Decimal;
  shipping: Decimal;
  total: Decimal;
  /** Tax before a discount of all the shipping: it must be credited although no money goes back. */
  hasTaxOnFreeShipping: boolean;
}

function shippingIn(order: Order, balance: Balance): Decimal {
  return shippingLeft(balance, 'base')[order.showsPricesInclTax ? 'rowTotalInclTax' : 'rowTotal'];
}

function moneyIn({ plus, minus }: Balance): Decimal {
  return sum(plus.map((entry) => entry.baseGrandTotal)).minus(
    sum(minus.map((entry) => entry.baseGrandTotal)),
  );
}

export function refundable({ order, invoices, creditmemos }: OrderFile, invoiceId?: number): Refundable {
  const paid = invoices.filter(({ state }) => state === 'paid');
  const onlyOne = paid.length === 1 ? paid[0] : undefined;
  const invoice = invoiceId === undefined ? onlyOne : paid.find(({ id }) => id === invoiceId);
  if (invoiceId !== undefined && !invoice) {
    throw new UserError('Only a paid invoice of this order can be refunded.');
  }

  const whole = { plus: paid, minus: creditmemos };
  const own = invoice
    ? { plus: [invoice], minus: creditmemos.filter((memo) => memo.invoiceId === invoice.id) }
    : whole;
  const shipping = shippingLeft(whole, 'base');
  return {
    invoice,
    // Once a memo has drawn on several invoices, nobody knows what is left of each.
    balance: creditmemos.some((memo) => memo.invoiceId === null) ? whole : own,
    qtyOf: (item) => Decimal.min(qtyLeft(whole, item.id), qtyLeft(own, item.id)),
    shipping: Decimal.min(shippingIn(order, whole), shippingIn(order, own)),
    total: Decimal.min(moneyIn(whole), moneyIn(own)),
    hasTaxOnFreeShipping: payable(shipping).isZero() && shipping.taxAmount.gt(0),
  };
}

function typedAmount(field: string, label: string, text: string | undefined, currency: string): Decimal {
  const digits = currencyDigits(currency);
  const given = text?.trim() || '0';
  if (/^\d{1,15}(\.\d+)?$/.test(given) && new Decimal(given).decimalPlaces() <= digits) {
    return new Decimal(given);
  }
  throw new FieldError(
    field,
    '"%1" must be an amount of zero or more, with at most %2 decimals.',
    label,
    digits,
  );
}

function shippingPortion(order: Order, source: Refundable, typed: string | undefined): Portion {
  const currency = order.baseCurrencyCode;
  const taken =
    typed === undefined
      ? source.shipping
      : typedAmount('shippingAmount', __('Refund Shipping'), typed, currency);
  if (taken.gt(source.shipping)) {
    const most = formatMoney(source.shipping, currency);
    throw new FieldError('shippingAmount', 'The most shipping that can be refunded is %1.', most);
  }
  const outOf = shippingIn(order, source.balance);
  return outOf.isZero() ? ALL : { taken, outOf, keepsNet: !order.showsPricesInclTax };
}

/** The display currency's adjustments give way, so that it runs out exactly when the base currency does. */
function adjusted(order: Order, figures: DocumentFigures, request: RefundRequest): DocumentFigures {
  const currency = order.baseCurrencyCode;
  const extra = typedAmount(
    'adjustmentPositive',
    __('Adjustment Refund'),
    request.adjustmentPositive,
    currency,
  );
  const kept = typedAmount('adjustmentNegative', __('Adjustment Fee'), request.adjustmentNegative, currency);
  const baseTotal = extra.minus(kept).plus(figures.baseGrandTotal);
  const baseLeft = new Decimal(order.baseTotalPaid).minus(order.baseTotalRefunded);
  const shownLeft = new Decimal(order.totalPaid).minus(order.totalRefunded);

  const convert = (amount: Decimal): Decimal =>
    roundMoney(amount.times(order.baseToOrderRate), order.orderCurrencyCode);
  const converted = convert(extra).minus(convert(kept)).plus(figures.grandTotal);
  const isPossible = baseTotal.gte(0) && baseTotal.lte(baseLeft);
  const wanted = baseTotal.eq(baseLeft) && baseTotal.gt(0) ? shownLeft : converted;
  const total = isPossible ? between(wanted, 0, shownLeft) : converted;
  const drift = total.minus(converted);
  return {
    ...figures,
    baseAdjustmentPositive: extra.toString(),
    baseAdjustmentNegative: kept.toString(),
    baseGrandTotal: baseTotal.toString(),
    adjustmentPositive: convert(extra).plus(Decimal.max(drift, 0)).toString(),
    adjustmentNegative: convert(kept).minus(Decimal.min(drift, 0)).toString(),
    grandTotal: total.toString(),
  };
}

/** Fees go back with the last units. */
export function creditmemoFigures(order: Order, source: Refundable, request: RefundRequest): DocumentFigures {
  const lines = chooseLines(order, request.items, source.qtyOf);
  const unitsLeft = sum(visibleItems(order).map((item) => qtyLeft(source.balance, item.id)));
  const figures = takeFigures(order, source.balance, {
    lines,
    shipping: shippingPortion(order, source, request.shippingAmount),
    takesFees: sum(lines.map(({ qty }) => qty)).eq(unitsLeft),
  });
  for (const line of figures.items) {
    line.backToStock = request.returnToStock?.includes(line.orderItemId) ?? false;
  }
  return adjusted(order, figures, request);
}

/** @throws UserError */
export function assertRefundable(order: Order, source: Refundable, figures: DocumentFigures): void {
  const total = new Decimal(figures.baseGrandTotal);
  if (total.lt(0)) throw new FieldError('adjustmentNegative', 'The adjustment fee is more than the refund.');
  if (total.gt(source.total)) {
    throw new UserError(
      'The most money available to refund is %1.',
      formatMoney(source.total, order.baseCurrencyCode),
    );
  }
  if (total.isZero() && figures.items.length === 0 && Number(figures.baseTaxAmount) === 0) {
    throw new UserError('Choose items or an amount to refund.');
  }
}
