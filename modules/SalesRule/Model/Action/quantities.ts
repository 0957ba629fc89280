import { Decimal } from '#modules/Directory/Api/money';
import type { CartRule } from '../../Api/CartRules';
import type { Target } from '../../Api/DiscountActions';

export function cappedQty({ discountQty }: CartRule, { charge }: Target): Decimal {
  return new Decimal(discountQty).gt(0) ? Decimal.min(charge.qty, discountQty) : charge.qty;
}

export function steppedQty(rule: CartRule, target: Target): Decimal {
  const qty = cappedQty(rule, target);
  return rule.discountStep > 0 ? qty.minus(qty.modulo(rule.discountStep)) : qty;
}

/** What is left to take off. */
export function roomOf({ limit, charge }: Target): Decimal {
  return Decimal.max(limit.minus(charge.discountAmount), 0);
}
