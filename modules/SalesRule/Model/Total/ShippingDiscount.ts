import type { Deps } from '#framework/di';
import { formatMoney, sum } from '#modules/Directory/Api/money';
import type { Calculation, Charge, TotalCollector } from '#modules/Quote/Api/TotalCollector';
import { FREE_SHIPPING, type CartRule } from '../../Api/CartRules';
import DiscountRun from './DiscountRun';
import Promotions from './Promotions';

/** Takes back what these rules gave, and leaves other modules' discounts. */
function undo(charge: Charge, ruleIds: ReadonlySet<number>): void {
  const own = charge.appliedRules.filter(({ ruleId }) => ruleIds.has(ruleId));
  charge.discountAmount = charge.discountAmount.minus(sum(own.map(({ baseAmount }) => baseAmount)));
  charge.discountPercent = charge.discountPercent.times(0);
  charge.appliedRules = charge.appliedRules.filter((share) => !own.includes(share));
}

function explainRule(calculation: Calculation, rule: CartRule): void {
  const { lines, shipping, currency, cart } = calculation;
  const sharesOf = (charge: Charge): Charge['appliedRules'] =>
    charge.appliedRules.filter(({ ruleId }) => ruleId === rule.ruleId);
  if (![...lines, shipping].some((charge) => sharesOf(charge).length > 0)) return;

  const explain = (phrase: string, ...values: string[]): void =>
    calculation.explain('discount', phrase, rule.name, ...values);
  if (rule.couponType !== 'NO_COUPON') {
    explain('The rule "%1" came with the coupon %2.', cart.couponCode ?? '');
  }
  for (const charge of lines) {
    for (const { baseAmount } of sharesOf(charge)) {
      explain('The rule "%1" took %2 off %3.', formatMoney(baseAmount, currency), charge.line.name);
    }
  }
  const offShipping = sum(sharesOf(shipping).map(({ baseAmount }) => baseAmount));
  if (offShipping.gt(0)) explain('The rule "%1" took %2 off shipping.', formatMoney(offShipping, currency));
  if (rule.simpleFreeShipping !== FREE_SHIPPING.none && sharesOf(shipping).length > 0) {
    calculation.explain('shipping', 'The rule "%1" gave free shipping.', rule.name);
  }
}

/** A rule may share one amount between lines and shipping, so the rules run again once shipping has a price. */
export default class ShippingDiscount implements TotalCollector {
  static inject = { promotions: Promotions };
  constructor(private readonly deps: Deps<typeof ShippingDiscount>) {}

  async collect(calculation: Calculation): Promise<void> {
    const { rules, items } = await this.deps.promotions.offeredTo(calculation);
    const { lines, shipping } = calculation;
    if (shipping.enteredPrice.gt(0) && rules.some(({ rule }) => rule.applyToShipping)) {
      const ruleIds = new Set(rules.map(({ rule }) => rule.ruleId));
      for (const charge of [...lines, shipping]) undo(charge, ruleIds);
      new DiscountRun(calculation, items).apply(rules);
    }
    for (const { rule } of rules) explainRule(calculation, rule);
  }
}
