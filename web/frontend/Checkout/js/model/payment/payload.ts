import type { PaymentData } from '../../types';
import quote from '../quote';

/** The body that the payment calls share. */
export default function payload(paymentMethod: PaymentData): object {
  const email = window.checkoutConfig.isCustomerLoggedIn ? undefined : quote.guestEmail;
  return { email, paymentMethod, billingAddress: quote.billingAddress() };
}
