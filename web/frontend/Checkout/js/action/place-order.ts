import type { Messages } from 'Cerise_Ui/js/model/messages';
import storage, { type StorageRequest } from 'mage/storage';
import fullScreenLoader from '../model/full-screen-loader';
import payload from '../model/payment/payload';
import quote from '../model/quote';
import request from '../model/request';
import urlBuilder from '../model/url-builder';
import type { PaymentData } from '../types';
import getPaymentInformation from './get-payment-information';

/** A refused order saves nothing, yet the total may depend on its payment method and email address. */
function showTotalsWith(payment: PaymentData): void {
  fullScreenLoader.startLoader();
  storage.post(urlBuilder.cartUrl('set-payment-information'), JSON.stringify(payload(payment))).always(() => {
    getPaymentInformation();
    fullScreenLoader.stopLoader();
  });
}

/** Places the order at the total on show, and gives its id. After a refusal it shows the present totals. @api */
export default function placeOrder(payment: PaymentData, messages?: Messages): StorageRequest<string> {
  const body = { ...payload(payment), expectedTotal: quote.totals().base_grand_total };
  return request<string>('payment-information', body, messages).fail(({ status }) => {
    if (status === 400) showTotalsWith(payment);
  });
}
