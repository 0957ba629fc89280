import type { Messages } from 'Cerise_Ui/js/model/messages';
import type { StorageRequest } from 'mage/storage';
import payload from '../model/payment/payload';
import quote from '../model/quote';
import request from '../model/request';
import type { PaymentData } from '../types';
import getPaymentInformation from './get-payment-information';

/** Places the order at the total on show, and gives its id. After a refusal it shows the present totals. @api */
export default function placeOrder(payment: PaymentData, messages?: Messages): StorageRequest<string> {
  const body = { ...payload(payment), expectedTotal: quote.totals().base_grand_total };
  return request<string>('payment-information', body, messages).fail(({ status }) => {
    if (status === 400) getPaymentInformation();
  });
}
