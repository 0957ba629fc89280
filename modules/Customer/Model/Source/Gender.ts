import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

/** The values are those of Magento's files and REST payloads. */
export default class Gender implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: 1, label: __('Male') },
      { value: 2, label: __('Female') },
      { value: 3, label: __('Not specified') },
    ];
  }
}
