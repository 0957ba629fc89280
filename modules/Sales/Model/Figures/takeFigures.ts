import { Decimal, sum } from '#modules/Directory/Api/money';
import { addUp } from '#modules/Quote/Api/addUp';
import { mapTwins, pairUp } from '#modules/Quote/Api/amounts';
import { DOCUMENT_AMOUNTS, type DocumentFigures } from '../../Api/documents';
import type { Order } from '../../Api/Order';
import { documentLine, type ChosenLine } from '../Document/chooseLines';
import { feesLeft, lineLeft, qtyLeft, shippingLeft, totalLeft, type Balance, type Side } from './balance';
import { between, CHARGE_PARTS, payable, portionOf, type Charge, type Portion } from './charge';

export interface Choice {
  lines: readonly ChosenLine[];
  shipping: Portion;
  takesFees: boolean;
}

interface Taken {
  lines: Charge[];
  shipping: Charge;
  fees: Decimal[];
}

const ZERO = new Decimal(0);

/** A credit, which is a negative fee, is taken as far as keeps both this document and the rest from going negative. */
function takeFees(
  left: readonly Decimal[],
  wanted: boolean,
  charges: Decimal,
  available: Decimal,
): Decimal[] {
  const surcharges = left.map((fee) => (wanted ? Decimal.max(fee, 0) : ZERO));
  const beforeCredit = charges.plus(sum(surcharges));
  const allCredit = sum(left.filter((fee) => fee.lt(0))).abs();
  let credit = between(wanted ? allCredit : ZERO, beforeCredit.minus(available), beforeCredit);
  return left.map((fee, index) => {
    if (fee.gte(0)) return surcharges[index] ?? ZERO;
    const used = between(credit, 0, fee.abs());
    credit = credit.minus(used);
    return used.negated();
  });
}

function take(order: Order, balance: Balance, choice: Choice, side: Side): Taken {
  const currency = side === 'base' ? order.baseCurrencyCode : order.orderCurrencyCode;
  const lines = choice.lines.map(({ item, qty }) =>
    portionOf(lineLeft(balance, item.id, side), { taken: qty, outOf: qtyLeft(balance, item.id) }, currency),
  );
  const shipping = portionOf(shippingLeft(balance, side), choice.shipping, currency);
  const charges = sum([...lines, shipping].map(payable));
  const available = totalLeft(balance, order, side);
  return {
    lines,
    shipping,
    fees: takeFees(feesLeft(balance, order, side), choice.takesFees, charges, available),
  };
}

function totalsOf({ lines, shipping, fees }: Taken): Record<(typeof DOCUMENT_AMOUNTS)[number], Decimal> {
  return { ...addUp(lines, shipping, fees), adjustmentPositive: ZERO, adjustmentNegative: ZERO };
}

/** The figures of a new document. Each currency is split by itself, and the last units take exactly what is left. */
export function takeFigures(order: Order, balance: Balance, choice: Choice): DocumentFigures {
  const shown = take(order, balance, choice, 'shown');
  const base = take(order, balance, choice, 'base');
  return {
    ...pairUp(DOCUMENT_AMOUNTS, totalsOf(shown), totalsOf(base)),
    items: choice.lines.map((line, index) => ({
      ...documentLine(line),
      ...mapTwins(['price', 'priceInclTax'], (key) => line.item[key]),
      ...pairUp(CHARGE_PARTS, shown.lines[index] as Charge, base.lines[index] as Charge),
      backToStock: false,
    })),
    fees: order.fees.map((fee, index) => ({
      ...fee,
      amount: String(shown.fees[index]),
      baseAmount: String(base.fees[index]),
    })),
  };
}
