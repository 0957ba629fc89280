import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { CurrentCart } from '#modules/Checkout/Api/CurrentCart';
import { couponProblem } from '../Model/eligibility';

export default class Coupon extends Block {
  static template = 'Cerise_SalesRule::cart/coupon';
  static cacheable = false;
  static inject = { current: CurrentCart };
  declare protected readonly deps: Deps<typeof Coupon>;

  async load(): Promise<{ code: string | null; problem?: string }> {
    const priced = await this.deps.current.priced();
    if (!priced) return { code: null };
    const problem = await couponProblem(priced.cart, priced.totals.appliedRules);
    return { code: priced.cart.couponCode, problem: problem?.message };
  }
}
