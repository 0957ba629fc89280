import { displayCurrency } from '#modules/Directory/Api/currency';
import { __ } from '#framework/i18n';
import { Decimal, type Amount } from '#modules/Directory/Api/money';
import type { PriceRange } from './price';

/** The props of the `Price` primitive. @api */
export interface PriceBox {
  amount: string;
  regular?: string;
  label?: string;
  note?: string;
}

/** Turns a product's amount in the base currency into the one that a shopper is shown, still in that currency. @api */
export type ShownAmount = (productId: number, amount: Amount) => Amount;

/** Amounts in the display currency. @api */
export interface PriceFormatter {
  currency: string;
  convert(productId: number, amount: Amount): Decimal;
  format(productId: number, amount: Amount): string;
  box(productId: number, price: PriceRange): PriceBox;
}

/** Every price on a catalog page comes through here. @api */
export class PriceDisplay {
  /** Shows prices as they are entered. To add tax, put an `after` plugin on it that wraps the result. */
  async shownAmounts(_productIds: readonly number[]): Promise<ShownAmount> {
    return (_productId, amount) => amount;
  }

  async formatter(productIds: readonly number[]): Promise<PriceFormatter> {
    const [currency, shown] = await Promise.all([displayCurrency(), this.shownAmounts(productIds)]);
    const format: PriceFormatter['format'] = (productId, amount) => currency.format(shown(productId, amount));
    return {
      currency: currency.code,
      convert: (productId, amount) => currency.convert(shown(productId, amount)),
      format,
      box: (productId, { min, max }) => ({
        amount: format(productId, min.final),
        regular: new Decimal(min.regular).greaterThan(min.final) ? format(productId, min.regular) : undefined,
        label: new Decimal(max.final).greaterThan(min.final) ? __('From') : undefined,
      }),
    };
  }
}
