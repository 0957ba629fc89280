import urlBuilder from 'Cerise_Checkout/js/model/url-builder';
import storage, { type StorageRequest } from 'mage/storage';
import messages from '../model/payment/discount-messages';
import changeCoupon from './change-coupon';

/** @api */
export default function cancelCoupon(): StorageRequest<boolean> {
  return changeCoupon(storage.delete<boolean>(urlBuilder.cartUrl('coupons')), messages);
}
