import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

/** The senders that a setting can choose from. @api */
export default class Identity implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: 'general', label: __('General contact') },
      { value: 'sales', label: __('Sales') },
      { value: 'support', label: __('Customer support') },
    ];
  }
}
