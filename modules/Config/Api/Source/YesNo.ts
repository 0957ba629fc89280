import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

/** @api */
export default class YesNo implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: '1', label: __('Yes') },
      { value: '0', label: __('No') },
    ];
  }
}
