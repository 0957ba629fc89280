import { FieldError } from '#framework/error';
import { Decimal, sum } from '#modules/Directory/Api/money';
import type { CartRule } from '../../Api/CartRules';
import type { DiscountAction, DiscountContext, Discounts } from '../../Api/DiscountActions';
import { cappedQty } from './quantities';

function freeUnits(qty: Decimal, bought: number, given: Decimal): Decimal {
  const round = given.plus(bought);
  const leftOver = Decimal.max(qty.modulo(round).minus(bought), 0);
  return qty.dividedToIntegerBy(round).times(given).plus(leftOver);
}

export default class BuyXGetY implements DiscountAction {
  readonly label = 'Buy X, get Y free';

  assertValid({ discountStep, discountAmount }: Pick<CartRule, 'discountStep' | 'discountAmount'>): void {
    if (discountStep === 0) throw new FieldError('discountStep', 'Enter how many units must be bought (X).');
    if (new Decimal(discountAmount).gt(discountStep)) {
      throw new FieldError('discountAmount', 'The free units (Y) cannot be more than the bought ones (X).');
    }
  }

  calculate({ rule, lines, shipping }: DiscountContext): Discounts {
    const discounts: Discounts['lines'] = new Map();
    let allFree = new Decimal(0);
    for (const line of lines) {
      const free = freeUnits(cappedQty(rule, line), rule.discountStep, new Decimal(rule.discountAmount));
      if (free.isZero()) continue;
      const { discountAmount, qty } = line.charge;
      discounts.set(line, { amount: free.times(line.unitPrice.minus(discountAmount.dividedBy(qty))) });
      allFree = allFree.plus(free);
    }
    const allUnits = sum(lines.map(({ charge }) => charge.qty));
    const share = allFree.isZero() ? allFree : allFree.dividedBy(allUnits);
    return { lines: discounts, shipping: () => share.times(shipping?.limit ?? 0) };
  }
}
