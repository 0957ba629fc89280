import type { Messages } from 'Cerise_Ui/js/model/messages';
import type { StorageRequest } from 'mage/storage';
import payload from '../model/payment/payload';
import request from '../model/request';
import type { PaymentData } from '../types';

/** Saves the payment method, email and billing address without placing the order. @api */
export default function setPaymentInformation(
  messages: Messages | undefined,
  payment: PaymentData,
): StorageRequest<boolean> {
  return request('set-payment-information', payload(payment), messages);
}
