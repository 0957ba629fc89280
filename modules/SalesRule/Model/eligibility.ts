import { currentStore } from '#framework/context';
import { UserError } from '#framework/error';
import { isWithin, periodBetween } from '#modules/Eav/Api/dates';
import type { Cart } from '#modules/Quote/Api/Cart';
import type { CartRule } from '../Api/CartRules';
import { activeRules } from './ruleRows';
import { findCoupon, reachedLimit, usedUpRules, type StoredCoupon } from './usage';

/** A code that no rule offers this shopper. Each one counts as a wrong guess. */
export class UnknownCouponError extends UserError {
  override readonly status: number = 404;

  constructor(code: string) {
    super('The coupon code "%1" is not valid.', code.slice(0, 64));
  }
}

type CouponVerdict = { rule: CartRule; coupon: StoredCoupon; refusal?: undefined } | { refusal: UserError };

async function runningRules({ customerGroupId }: Cart): Promise<CartRule[]> {
  const { websiteId } = currentStore();
  const now = new Date();
  return (await activeRules()).filter(
    (rule) =>
      rule.websiteIds.includes(websiteId) &&
      rule.customerGroupIds.includes(customerGroupId) &&
      isWithin(periodBetween(rule.fromDate, rule.toDate), now),
  );
}

/** Whether the shopper may use the code at all, whatever is in the cart. Call it in the cart's scope. */
export async function judgeCoupon(cart: Cart, code: string): Promise<CouponVerdict> {
  const coupon = await findCoupon(code);
  const rule = (await runningRules(cart)).find(({ ruleId }) => ruleId === coupon?.ruleId);
  if (!coupon || !rule || rule.couponType === 'NO_COUPON') return { refusal: new UnknownCouponError(code) };

  const reached = await reachedLimit(cart, rule, coupon);
  if (reached === 'all') {
    return { refusal: new UserError('The coupon code "%1" has been used up.', coupon.code) };
  }
  if (reached || (await usedUpRules(cart, [rule])).length > 0) {
    return { refusal: new UserError('You have already used the coupon code "%1".', coupon.code) };
  }
  return { rule, coupon };
}

/** The rules whose dates, website, group, coupon and limits let this cart in, in the order in which they apply. */
export async function rulesOpenTo(cart: Cart): Promise<CartRule[]> {
  const running = await runningRules(cart);
  const automatic = running.filter(({ couponType }) => couponType === 'NO_COUPON');
  const usedUp = await usedUpRules(cart, automatic);
  const verdict = cart.couponCode ? await judgeCoupon(cart, cart.couponCode) : undefined;
  const unlockedId = verdict && !verdict.refusal ? verdict.rule.ruleId : undefined;
  return running.filter(
    (rule) => rule.ruleId === unlockedId || (automatic.includes(rule) && !usedUp.includes(rule)),
  );
}

/** Why the cart's code gives it nothing, if so. */
export async function couponProblem(
  cart: Cart,
  appliedRules: readonly { ruleId: number }[],
): Promise<UserError | undefined> {
  if (!cart.couponCode) return undefined;
  const verdict = await judgeCoupon(cart, cart.couponCode);
  if (verdict.refusal) return verdict.refusal;
  if (appliedRules.some(({ ruleId }) => ruleId === verdict.rule.ruleId)) return undefined;
  return new UserError('The coupon code "%1" does not apply to what is in your cart.', verdict.coupon.code);
}
