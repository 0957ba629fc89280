import storage, { type StorageRequest } from 'mage/storage';
import errorProcessor from '../model/error-processor';
import fullScreenLoader from '../model/full-screen-loader';
import paymentService from '../model/payment-service';
import urlBuilder from '../model/url-builder';
import type { PaymentDetails } from '../types';

/** Reloads the totals and the payment methods, as a coupon must. @api */
export default function getPaymentInformation(): StorageRequest<PaymentDetails> {
  fullScreenLoader.startLoader();
  return storage
    .get<PaymentDetails>(urlBuilder.cartUrl('payment-information'))
    .done(paymentService.setPaymentDetails)
    .fail((failure) => errorProcessor.process(failure))
    .always(() => fullScreenLoader.stopLoader());
}
