import type { Decimal } from '#modules/Directory/Api/money';
import type { Cart } from './Cart';
import type { CartLine } from './CartLine';
import type { AppliedRule, AppliedTax, Explanation, Fee, Segment, ShippingRate, Totals } from './Totals';

/** The figures of a line, or of shipping as a line of one unit. In the base currency, rounded to its digits. @api */
export interface Charge {
  readonly qty: Decimal;
  /** The unit price as the merchant entered it, with or without tax. Final tax passes start from it. */
  enteredPrice: Decimal;
  /** `price` and `rowTotal` are net, and all four are before discount. */
  price: Decimal;
  priceInclTax: Decimal;
  rowTotal: Decimal;
  rowTotalInclTax: Decimal;
  taxAmount: Decimal;
  taxPercent: Decimal;
  /** Positive. */
  discountAmount: Decimal;
  discountPercent: Decimal;
  discountTaxCompensationAmount: Decimal;
  /** What discounts work on, and the most that they may take off. Unset, it is `price` and `rowTotal`. */
  discountBasis?: { unitPrice: Decimal; limit: Decimal };
  appliedTaxes: AppliedTax<Decimal>[];
  appliedRules: AppliedRule<Decimal>[];
}

/** @api */
export interface LineCharge extends Charge {
  readonly line: CartLine;
  /** Set before sort order 350, it makes carriers leave the line out of their price. */
  shipsFree: boolean;
}

/** The worksheet that collectors fill in, one after another. @api */
export interface Calculation {
  readonly cart: Readonly<Cart>;
  /** The base currency. */
  readonly currency: string;
  readonly isVirtual: boolean;
  /** In cart order. */
  readonly lines: readonly LineCharge[];
  readonly shipping: Charge;
  /** Every way to ship the cart. Filled in at sort order 350 if the cart has a shipping country. */
  shippingRates: ShippingRate<Decimal>[];
  /** Set before sort order 350, it makes shipping free for the whole cart. */
  shipsFree: boolean;
  /** Untaxed surcharges, or credits if negative. Each gets a segment by itself. */
  readonly fees: Fee<Decimal>[];
  /** Whether the storefront should print the `…InclTax` figures of lines. */
  showsPricesInclTax: boolean;
  /** The same for the shipping rates on offer. */
  showsRatesInclTax: boolean;
  /** Says how a segment's figure came about, as a phrase and its values. The order keeps it. */
  explain(code: Explanation['code'], phrase: string, ...values: string[]): void;
}

/**
 * One step of the totals. Add it to the `collectors` of `Cerise\Quote\Model\TotalsCollector` with a `sortOrder`.
 * It runs in the cart's store view, and must write nothing: totals are collected for estimates too.
 * @api
 */
export interface TotalCollector {
  collect(calculation: Calculation): void | Promise<void>;
  /** Its rows in the summary. A row replaces an earlier collector's row with the same code. */
  segments?(totals: Omit<Totals, 'segments'>): Segment[];
}

/** Gives a charge its price before any tax is known. @api */
export function setChargePrice(charge: Charge, unitPrice: Decimal, rowTotal: Decimal): void {
  charge.enteredPrice = charge.price = charge.priceInclTax = unitPrice;
  charge.rowTotal = charge.rowTotalInclTax = rowTotal;
}
