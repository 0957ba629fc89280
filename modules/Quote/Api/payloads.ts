import { z } from 'zod';
import { decimal } from '#framework/webapi';
import { Decimal } from '#modules/Directory/Api/money';
import { LINE_AMOUNTS, TOTAL_AMOUNTS, twinSchemas } from './amounts';
import type { Cart } from './Cart';
import { segmentLabel, type QuotedRate, type Totals } from './Totals';

/** A cart's totals as REST sends them. @api */
export const totalsPayloadSchema = z.object({
  ...twinSchemas([...TOTAL_AMOUNTS, 'subtotalWithDiscount']),
  baseCurrencyCode: z.string(),
  quoteCurrencyCode: z.string(),
  couponCode: z.string().nullable(),
  itemsQty: decimal(),
  showsPricesInclTax: z.boolean(),
  showsRatesInclTax: z.boolean(),
  items: z.array(
    z.object({
      ...twinSchemas(LINE_AMOUNTS),
      itemId: z.number(),
      name: z.string(),
      qty: decimal(),
      taxPercent: decimal(),
      discountPercent: decimal(),
      /** A JSON list of `{ label, value }`. */
      options: z.string(),
      errorMessage: z.string().optional(),
    }),
  ),
  totalSegments: z.array(
    z.object({ code: z.string(), title: z.string(), note: z.string().optional(), value: decimal() }),
  ),
});
/** @api */
export type TotalsPayload = z.infer<typeof totalsPayloadSchema>;

/** @api */
export function totalsPayload(cart: Cart, totals: Totals): TotalsPayload {
  return {
    ...totals,
    couponCode: cart.couponCode,
    subtotalWithDiscount: new Decimal(totals.subtotal).plus(totals.discountAmount).toString(),
    baseSubtotalWithDiscount: new Decimal(totals.baseSubtotal).plus(totals.baseDiscountAmount).toString(),
    items: totals.items.map((line) => ({
      ...line,
      itemId: line.item.id,
      qty: line.item.qty,
      options: JSON.stringify(line.displayOptions),
      errorMessage: line.problem,
    })),
    totalSegments: totals.segments.map((segment) => ({ ...segment, title: segmentLabel(segment) })),
  };
}

export const ratePayloadSchema = z.object({
  carrierCode: z.string(),
  methodCode: z.string(),
  carrierTitle: z.string(),
  methodTitle: z.string(),
  amount: decimal(),
  baseAmount: decimal(),
  available: z.boolean(),
  errorMessage: z.string(),
  priceExclTax: decimal(),
  priceInclTax: decimal(),
});
export type RatePayload = z.infer<typeof ratePayloadSchema>;

export function ratePayload(rate: QuotedRate): RatePayload {
  return { ...rate, available: !rate.errorMessage, errorMessage: rate.errorMessage ?? '' };
}
