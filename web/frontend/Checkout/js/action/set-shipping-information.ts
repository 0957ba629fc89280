import type { StorageRequest } from 'mage/storage';
import paymentService from '../model/payment-service';
import quote from '../model/quote';
import request from '../model/request';
import payloadExtender from '../model/shipping-save-processor/payload-extender';
import shippingService from '../model/shipping-service';
import type { PaymentDetails } from '../types';

/** Saves the quote's shipping address and method. @api */
export default function setShippingInformation(): StorageRequest<PaymentDetails> {
  const payload = {
    addressInformation: {
      shipping_address: quote.shippingAddress(),
      shipping_carrier_code: quote.shippingMethod()?.carrier_code,
      shipping_method_code: quote.shippingMethod()?.method_code,
    },
  };
  payloadExtender(payload);
  shippingService.dropEstimates();
  return request<PaymentDetails>('shipping-information', payload).done(paymentService.setPaymentDetails);
}
