import ko from 'knockout';
import type { PaymentOffer } from '../../types';

/** The methods that can pay for the cart. @api */
export default ko.observableArray<PaymentOffer>(
  window.checkoutConfig.paymentMethods.map(({ code, title }) => ({ method: code, title })),
);
