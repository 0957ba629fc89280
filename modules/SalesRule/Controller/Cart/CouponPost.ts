import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { CartAction } from '#modules/Checkout/Api/CartAction';
import { CurrentCart } from '#modules/Checkout/Api/CurrentCart';
import { CouponManagement } from '../../Api/CouponManagement';

export default class CouponPost extends CartAction {
  static inject = { current: CurrentCart, coupons: CouponManagement };
  declare protected readonly deps: Deps<typeof CouponPost>;

  protected async change(request: HttpRequest): Promise<string> {
    const cart = await this.deps.current.find();
    if (!cart) throw new UserError('Your cart is empty.');
    if (request.param('remove') === '1') {
      await this.deps.coupons.remove(cart.id);
      return __('The coupon code has been removed.');
    }
    await this.deps.coupons.set(cart.id, request.param('coupon_code') ?? '');
    return __('The coupon code has been applied.');
  }
}
