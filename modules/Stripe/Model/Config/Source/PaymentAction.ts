import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

export default class PaymentAction implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: 'authorize_capture', label: __('Authorize and Capture') },
      { value: 'authorize', label: __('Authorize Only') },
    ];
  }
}
