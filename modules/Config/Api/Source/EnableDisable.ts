import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

/** @api */
export default class EnableDisable implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: '1', label: __('Enable') },
      { value: '0', label: __('Disable') },
    ];
  }
}
