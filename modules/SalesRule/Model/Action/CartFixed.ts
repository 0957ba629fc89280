import { allocate, Decimal, roundMoney, sum } from '#modules/Directory/Api/money';
import type { DiscountAction, DiscountContext, Discounts, Target } from '../../Api/DiscountActions';
import { roomOf } from './quantities';

export default class CartFixed implements DiscountAction {
  readonly label = 'Fixed amount off the whole cart';

  calculate({ rule, lines, shipping, currency }: DiscountContext): Discounts {
    const whole = roundMoney(rule.discountAmount, currency);
    const weightOf = (target: Target): Decimal => (rule.applyToShipping ? target.limit : roomOf(target));
    const weights = [...lines, ...(shipping ? [shipping] : [])].map(weightOf);
    const shares = allocate(Decimal.min(whole, sum(weights)), weights, currency);
    return {
      lines: new Map(lines.map((line, index) => [line, { amount: shares[index] ?? new Decimal(0) }])),
      shipping: (spent) => whole.minus(spent),
    };
  }
}
