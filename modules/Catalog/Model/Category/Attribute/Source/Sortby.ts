import { __ } from '#framework/i18n';
import type { Choice, OptionSource } from '#modules/Eav/Api/attribute';

export default class Sortby implements OptionSource {
  toOptionArray(): Choice[] {
    return [
      { value: 'position', label: __('Position') },
      { value: 'name', label: __('Product Name') },
      { value: 'price', label: __('Price') },
    ];
  }
}
