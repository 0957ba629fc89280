import Component, { type UiCollection } from 'uiComponent';
import formatPrice from '../../model/format-price';
import quote from '../../model/quote';
import stepNavigator from '../../model/step-navigator';
import type { Totals } from '../../types';

/** The base of whatever prints a figure in the summary. @api */
export interface AbstractTotal extends UiCollection {
  getFormattedPrice(price: number): string;
  getTotals(): Totals;
  /** Whether the shipping step is done. */
  isFullMode(): boolean;
}

export default Component.extend<AbstractTotal>({
  getFormattedPrice(price) {
    return formatPrice(price);
  },

  getTotals() {
    return quote.totals();
  },

  isFullMode() {
    return quote.isVirtual() || stepNavigator.isProcessed('shipping');
  },
});
