import { Decimal } from '#modules/Directory/Api/money';
import type { DiscountAction, DiscountContext, Discounts } from '../../Api/DiscountActions';
import { steppedQty } from './quantities';

export default class ByFixed implements DiscountAction {
  readonly label = 'Fixed amount off each item';

  calculate({ rule, lines }: DiscountContext): Discounts {
    const discounts: Discounts['lines'] = new Map();
    for (const line of lines) {
      const qty = steppedQty(rule, line);
      if (qty.gt(0)) discounts.set(line, { amount: qty.times(rule.discountAmount) });
    }
    return { lines: discounts, shipping: () => new Decimal(rule.discountAmount) };
  }
}
