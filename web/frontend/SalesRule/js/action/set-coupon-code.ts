import urlBuilder from 'Cerise_Checkout/js/model/url-builder';
import storage, { type StorageRequest } from 'mage/storage';
import messages from '../model/payment/discount-messages';
import changeCoupon from './change-coupon';

/** @api */
export default function setCouponCode(code: string): StorageRequest<boolean> {
  const address = urlBuilder.cartUrl(`coupons/${encodeURIComponent(code)}`);
  return changeCoupon(storage.put<boolean>(address, '{}'), messages);
}
