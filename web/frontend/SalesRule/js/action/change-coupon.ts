import getPaymentInformation from 'Cerise_Checkout/js/action/get-payment-information';
import errorProcessor from 'Cerise_Checkout/js/model/error-processor';
import fullScreenLoader from 'Cerise_Checkout/js/model/full-screen-loader';
import type { Messages } from 'Cerise_Ui/js/model/messages';
import type { StorageRequest } from 'mage/storage';

/** Waits for a change of the coupon, and then reloads the totals and the payment methods. */
export default function changeCoupon(
  request: StorageRequest<boolean>,
  messages: Messages,
): StorageRequest<boolean> {
  messages.clear();
  fullScreenLoader.startLoader();
  return request
    .done(() => getPaymentInformation())
    .fail((failure) => errorProcessor.process(failure, messages))
    .always(() => fullScreenLoader.stopLoader());
}
