import type { Amount } from '#modules/Directory/Api/money';
import type { CartAddress } from '#modules/Quote/Api/Cart';
import type { Calculation, LineCharge } from '#modules/Quote/Api/TotalCollector';

/** @api */
export interface RateRequest {
  /** During an estimate it may hold only the country. */
  destination: CartAddress & { countryId: string };
  /** The lines that need shipping, with their prices and discounts. */
  lines: readonly LineCharge[];
  /** The whole cart, for its `currency`, `shipsFree` and virtual lines. */
  calculation: Readonly<Calculation>;
}

/** @api */
export interface CarrierMethod {
  code: string;
  title: string;
  /** In the base currency. */
  price: Amount;
}

/**
 * Add it to the `carriers` of `Cerise\Shipping\Model\CarrierPool`. Its key is its code, and its settings are
 * `carriers/<code>/{active,title,sort_order,sallowspecific,specificcountry,showmethod,specificerrmsg}`.
 * @api
 */
export interface Carrier {
  /** Called whenever totals are collected, so cache what a remote service says. None means "not for this cart". */
  collectRates(request: RateRequest): CarrierMethod[] | Promise<CarrierMethod[]>;
}
