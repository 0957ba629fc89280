import { FieldError } from '#framework/error';
import { __ } from '#framework/i18n';
import type { PaymentMethod } from '#modules/Payment/Api/PaymentMethod';
import type { CartPayment } from '#modules/Quote/Api/Cart';

export default class Purchaseorder implements PaymentMethod {
  describe({ poNumber }: CartPayment): string {
    return poNumber ? __('Purchase order number: %1', poNumber) : '';
  }

  acceptData({ poNumber }: CartPayment): Record<string, unknown> {
    if (!poNumber?.trim()) throw new FieldError('poNumber', 'Enter the purchase order number.');
    return { po_number: poNumber };
  }
}
