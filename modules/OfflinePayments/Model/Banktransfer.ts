import { configValue } from '#framework/config';
import type { PaymentMethod } from '#modules/Payment/Api/PaymentMethod';

export default class Banktransfer implements PaymentMethod {
  instructions(): string {
    return configValue('payment/banktransfer/instructions')?.trim() ?? '';
  }
}
