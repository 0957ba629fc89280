import { UserError } from '#framework/error';
import type { HttpRequest } from '#framework/http';
import type { FormErrors } from '../../Api/draft';
import { optionalService } from '../optionalService';
import { postedLine } from './fields';

const INPUT = 'order[coupon][code]';

interface CouponManagement {
  set(cartId: number, couponCode: string): Promise<boolean>;
  remove(cartId: number): Promise<boolean>;
}

export function couponManagement(): CouponManagement | undefined {
  return optionalService<CouponManagement>('SalesRule', 'CouponManagement');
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
