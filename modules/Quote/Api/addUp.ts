import { sum, type Decimal } from '#modules/Directory/Api/money';
import type { TOTAL_AMOUNTS } from './amounts';
import type { Charge } from './TotalCollector';

type Figures = Pick<
  Charge,
  'rowTotal' | 'rowTotalInclTax' | 'taxAmount' | 'discountAmount' | 'discountTaxCompensationAmount'
>;

/** The totals of a cart, or of an order's document, in one currency. */
export function addUp(
  lines: readonly Figures[],
  shipping: Figures,
  fees: readonly Decimal[],
): Record<(typeof TOTAL_AMOUNTS)[number], Decimal> {
  const charges = [...lines, shipping];
  const net = sum(charges.map((charge) => charge.rowTotal));
  const tax = sum(charges.map((charge) => charge.taxAmount));
  const discount = sum(charges.map((charge) => charge.discountAmount)).negated();
  const compensation = sum(lines.map((line) => line.discountTaxCompensationAmount));
  return {
    subtotal: sum(lines.map((line) => line.rowTotal)),
    subtotalInclTax: sum(lines.map((line) => line.rowTotalInclTax)),
    discountAmount: discount,
    taxAmount: tax,
    discountTaxCompensationAmount: compensation,
    shippingAmount: shipping.rowTotal,
    shippingInclTax: shipping.rowTotalInclTax,
    shippingTaxAmount: shipping.taxAmount,
    shippingDiscountAmount: shipping.discountAmount,
    shippingDiscountTaxCompensationAmount: shipping.discountTaxCompensationAmount,
    feeAmount: sum(fees),
    grandTotal: sum([net, tax, compensation, shipping.discountTaxCompensationAmount, discount, ...fees]),
  };
}
