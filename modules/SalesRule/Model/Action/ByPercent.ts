import { Decimal } from '#modules/Directory/Api/money';
import { assertAmount } from '#modules/Rule/Api/priceRule';
import type { CartRule } from '../../Api/CartRules';
import type { DiscountAction, DiscountContext, Discounts } from '../../Api/DiscountActions';
import { cappedQty, roomOf, steppedQty } from './quantities';

export default class ByPercent implements DiscountAction {
  readonly label = 'Percent off';

  assertValid({ discountAmount }: Pick<CartRule, 'discountAmount'>): void {
    assertAmount('discountAmount', discountAmount, true);
  }

  calculate({ rule, lines, shipping }: DiscountContext): Discounts {
    const percent = new Decimal(rule.discountAmount);
    const share = percent.dividedBy(100);
    const discounts: Discounts['lines'] = new Map();
    for (const line of lines) {
      const qty = steppedQty(rule, line);
      if (qty.isZero()) continue;
      const amount = qty.times(line.unitPrice).minus(line.charge.discountAmount).times(share);
      discounts.set(line, {
        amount,
        percent: cappedQty(rule, line).eq(line.charge.qty) ? percent : undefined,
      });
    }
    return { lines: discounts, shipping: () => share.times(shipping ? roomOf(shipping) : 0) };
  }
}
