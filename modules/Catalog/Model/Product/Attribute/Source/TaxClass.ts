import { __ } from '#framework/i18n';
import type { Choice, OptionSource } from '#modules/Eav/Api/attribute';

/** A tax module supplies its own classes through a preference for this one. */
export default class TaxClass implements OptionSource {
  toOptionArray(): Choice[] {
    return [
      { value: 0, label: __('None') },
      { value: 2, label: __('Taxable Goods') },
    ];
  }
}
