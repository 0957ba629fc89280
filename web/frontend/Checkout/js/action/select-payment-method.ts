import checkoutData from '../checkout-data';
import quote from '../model/quote';
import type { PaymentData } from '../types';

/** @api */
export default function selectPaymentMethod(payment: PaymentData | null): void {
  quote.paymentMethod(payment);
  if (payment) checkoutData.setSelectedPaymentMethod(payment.method);
}
