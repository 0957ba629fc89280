import { isModuleEnabled, resolve } from '#framework/context';
import { UserError } from '#framework/error';
import type { HttpRequest } from '#framework/http';
import { CouponManagement } from '#modules/SalesRule/Api/CouponManagement';
import type { FormErrors } from '../../Api/draft';
import { postedLine } from './fields';

const INPUT = 'order[coupon][code]';

export function couponManagement(): CouponManagement | undefined {
  return isModuleEnabled('Cerise_SalesRule') ? resolve(CouponManagement) : undefined;
}

/** Wrong guesses are counted, so this runs only on its button, and outside a transaction. */
export async function applyCoupon(cartId: number, request: HttpRequest, errors: FormErrors): Promise<void> {
  const action = request.param('coupon');
  if (action === undefined) return;
  try {
    const code = action === 'apply' ? postedLine(request, INPUT) : '';
    await (code ? couponManagement()?.set(cartId, code) : couponManagement()?.remove(cartId));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    errors.set(INPUT, error.message);
  }
}
