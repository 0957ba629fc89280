import { configValue } from '#framework/config';
import { __ } from '#framework/i18n';
import type { PaymentMethod } from '#modules/Payment/Api/PaymentMethod';

export default class Checkmo implements PaymentMethod {
  instructions(): string {
    const payee = configValue('payment/checkmo/payable_to') || configValue('general/store_information/name');
    const address = configValue('payment/checkmo/mailing_address');
    const lines = [
      payee && __('Make your check payable to %1.', payee),
      address && __('Send it to:'),
      address,
    ];
    return lines.filter(Boolean).join('\n');
  }
}
