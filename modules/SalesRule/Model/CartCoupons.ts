import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { currentRequest } from '#framework/http';
import { throttled } from '#modules/Backend/Api/throttle';
import type { CartReference } from '#modules/Quote/Api/Cart';
import { Carts } from '#modules/Quote/Api/Carts';
import { CollectTotals } from '#modules/Quote/Api/CollectTotals';
import { inCartScope } from '#modules/Quote/Api/inCartScope';
import { CouponManagement } from '../Api/CouponManagement';
import { couponProblem, judgeCoupon, UnknownCouponError } from './eligibility';

const GUESSES_PER_CART = 10;
const GUESSES_PER_ADDRESS = 30;

export default class CartCoupons extends CouponManagement {
  static inject = { carts: Carts, totals: CollectTotals };
  constructor(private readonly deps: Deps<typeof CartCoupons>) {
    super();
  }

  async get(cartId: CartReference): Promise<string | null> {
    return (await this.deps.carts.get(cartId)).couponCode;
  }

  async set(cartId: CartReference, couponCode: string): Promise<boolean> {
    const current = await this.deps.carts.get(cartId);
    if (!couponCode.trim()) throw new UserError('Enter a coupon code.');
    if (current.items.length === 0) throw new UserError('Your cart is empty.');

    const address = currentRequest.find()?.clientNetwork;
    const limits = { [`coupon cart ${current.id}`]: GUESSES_PER_CART };
    if (address) limits[`coupon address ${address}`] = GUESSES_PER_ADDRESS;
    const verdict = await throttled(limits, async () => {
      const judged = await inCartScope(current, () => judgeCoupon(current, couponCode.trim()));
      if (judged.refusal instanceof UnknownCouponError) throw judged.refusal;
      return judged;
    });
    if (verdict.refusal) throw verdict.refusal;

    return this.deps.carts.change(cartId, async (cart) => {
      cart.couponCode = verdict.coupon.code;
      const problem = await couponProblem(cart, (await this.deps.totals.execute(cart)).appliedRules);
      if (problem) throw problem;
      return true;
    });
  }

  remove(cartId: CartReference): Promise<boolean> {
    return this.deps.carts.change(cartId, (cart) => {
      cart.couponCode = null;
      return true;
    });
  }
}
