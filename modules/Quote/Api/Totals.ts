import { __ } from '#framework/i18n';
import type { LineAmounts, TotalAmounts } from './amounts';
import type { CartLine } from './CartLine';

/** One tax rate's share, in the base currency. @api */
export interface AppliedTax<Money = string> {
  code: string;
  title: string;
  percent: string;
  baseAmount: Money;
}

/** One price rule's share, positive and in the base currency. @api */
export interface AppliedRule<Money = string> {
  ruleId: number;
  label: string;
  baseAmount: Money;
}

/** @api */
export interface Fee<Money = string> {
  code: string;
  /** A phrase, translated where it is printed. */
  title: string;
  baseAmount: Money;
}

/** One way to ship a cart, before any discount. @api */
export interface ShippingRate<Money = string> {
  carrierCode: string;
  methodCode: string;
  carrierTitle: string;
  methodTitle: string;
  /** As the carrier gave it. */
  baseAmount: Money;
  basePriceExclTax: Money;
  basePriceInclTax: Money;
  /** If set, the rate is shown with this reason and cannot be chosen. */
  errorMessage?: string;
}

/** A rate with its figures in the display currency too. @api */
export interface QuotedRate extends ShippingRate {
  amount: string;
  priceExclTax: string;
  priceInclTax: string;
}

/** A row of the summary. @api */
export interface Segment {
  code: string;
  /** A phrase, translated where it is printed. */
  title: string;
  /** Text that goes with the title, such as a coupon code. */
  note?: string;
  value: string;
  baseValue: string;
  /** Subtotal 10, discount 20, shipping 30, fees 35, tax 40, grand total 100. */
  sortOrder: number;
}

/** @api */
export interface Explanation {
  /** The segment that it belongs to. */
  code: string;
  phrase: string;
  values: string[];
}

/** @api */
export interface TotalsItem extends CartLine, LineAmounts {
  taxPercent: string;
  discountPercent: string;
  appliedTaxes: AppliedTax[];
  appliedRules: AppliedRule[];
}

/** What a cart costs now. @api */
export interface Totals extends TotalAmounts {
  baseCurrencyCode: string;
  quoteCurrencyCode: string;
  baseToQuoteRate: string;
  /** Whether there are items and none needs shipping. */
  isVirtual: boolean;
  itemsQty: string;
  items: TotalsItem[];
  shippingRates: QuotedRate[];
  /** The chosen one, while it is on offer. */
  shippingRate?: QuotedRate;
  fees: (Fee & { amount: string })[];
  /** Summed over the lines and shipping. */
  appliedTaxes: AppliedTax[];
  appliedRules: AppliedRule[];
  showsPricesInclTax: boolean;
  showsRatesInclTax: boolean;
  explanations: Explanation[];
  segments: Segment[];
}

/** The rate that a `<carrier>_<method>` code names, if it can be chosen. @api */
export function findRate<Rate extends ShippingRate<unknown>>(
  rates: readonly Rate[],
  shippingMethod: string | null,
): Rate | undefined {
  return rates.find((rate) => !rate.errorMessage && rateCode(rate) === shippingMethod);
}

/** @api */
export function rateCode(rate: Pick<ShippingRate, 'carrierCode' | 'methodCode'>): string {
  return `${rate.carrierCode}_${rate.methodCode}`;
}

/** Such as "Flat Rate - Fixed". @api */
export function rateTitle(rate: ShippingRate<unknown>): string {
  return [rate.carrierTitle, rate.methodTitle].filter(Boolean).join(' - ');
}

/** A segment's translated title with its note. @api */
export function segmentLabel({ title, note }: Segment): string {
  return note ? `${__(title)} (${note})` : __(title);
}
