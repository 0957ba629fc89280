import { Decimal, roundMoney } from '#modules/Directory/Api/money';
import type { Calculation, Charge, LineCharge } from '#modules/Quote/Api/TotalCollector';
import type { Test } from '#modules/Rule/Api/condition';
import type { CartSubject } from '../../Api/CartConditions';
import { FREE_SHIPPING, type CartRule } from '../../Api/CartRules';
import type { DiscountAction, Target } from '../../Api/DiscountActions';
import type { ItemSubject } from '../../Api/ItemConditions';
import { roomOf } from '../Action/quantities';

export interface ReadyRule {
  rule: CartRule;
  label: string;
  action: DiscountAction;
  matchesCart: Test<CartSubject>;
  matchesItem: Test<ItemSubject>;
}

const ZERO = new Decimal(0);

function targetOf<Kind extends Charge>(charge: Kind): Target<Kind> {
  return { charge, ...(charge.discountBasis ?? { unitPrice: charge.price, limit: charge.rowTotal }) };
}

/** Applies rules to a cart, one after another. */
export default class DiscountRun {
  private readonly remainders = new Map<string, Decimal>();
  private readonly closedLines = new Set<Charge>();
  private isShippingClosed = false;

  constructor(
    private readonly calculation: Calculation,
    private readonly items: readonly ItemSubject[],
  ) {}

  apply(rules: readonly ReadyRule[]): void {
    const rank = (item: ItemSubject): number => rules.findIndex(({ matchesItem }) => matchesItem(item));
    const ranked = this.items.map((item) => ({ item, rank: rank(item) }));
    const items = ranked.sort((first, second) => first.rank - second.rank).map(({ item }) => item);
    for (const ready of rules) {
      if (!ready.matchesCart({ calculation: this.calculation, items })) continue;
      const open = items.filter((item) => !this.closedLines.has(item.charge) && ready.matchesItem(item));
      const lines = open.map(({ charge }) => targetOf(charge));
      this.applyRule(ready, lines);
    }
  }

  private applyRule(ready: ReadyRule, lines: readonly Target<LineCharge>[]): void {
    const { rule, action } = ready;
    const { currency, isVirtual } = this.calculation;
    const reachesShipping = rule.applyToShipping && !isVirtual && !this.isShippingClosed;
    const shipping = reachesShipping ? targetOf(this.calculation.shipping) : undefined;
    const discounts = action.calculate({ rule, lines, shipping, currency });

    let spent = ZERO;
    for (const [line, { amount, percent }] of discounts.lines) {
      const { charge } = line;
      charge.discountPercent = Decimal.min(charge.discountPercent.plus(percent ?? 0), 100);
      spent = spent.plus(this.give(ready, line, this.rounded(amount, charge.discountPercent)));
      if (rule.stopRulesProcessing) this.closedLines.add(charge);
    }
    if (shipping) {
      const amount = roundMoney(discounts.shipping(spent), currency);
      this.give(ready, shipping, amount);
      // The shopper may enter the coupon before shipping has a price.
      if (!this.calculation.cart.shippingMethod) this.note(ready, shipping.charge, ZERO);
    }
    this.shipFree(ready, lines);
    const hasApplied = discounts.lines.size > 0 || shipping !== undefined;
    if (rule.stopRulesProcessing && hasApplied) this.isShippingClosed = true;
  }

  /** Lines with the same percentage share their remainders, so that it holds for their sum. */
  private rounded(amount: Decimal, percent: Decimal): Decimal {
    const { currency } = this.calculation;
    if (percent.isZero() || amount.lte(0)) return roundMoney(amount, currency);
    const carried = amount.plus(this.remainders.get(percent.toString()) ?? 0);
    const rounded = roundMoney(carried, currency);
    this.remainders.set(percent.toString(), carried.minus(rounded));
    return rounded;
  }

  private give(ready: ReadyRule, target: Target, wanted: Decimal): Decimal {
    const amount = Decimal.min(wanted, roomOf(target));
    if (amount.lte(0)) return ZERO;
    target.charge.discountAmount = target.charge.discountAmount.plus(amount);
    this.note(ready, target.charge, amount);
    return amount;
  }

  private note({ rule, label }: ReadyRule, charge: Charge, baseAmount: Decimal): void {
    charge.appliedRules.push({ ruleId: rule.ruleId, label, baseAmount });
  }

  private shipFree(ready: ReadyRule, lines: readonly Target<LineCharge>[]): void {
    const { simpleFreeShipping } = ready.rule;
    const shipped = lines.filter(({ charge }) => !charge.line.isVirtual);
    if (simpleFreeShipping === FREE_SHIPPING.none || shipped.length === 0) return;
    if (simpleFreeShipping === FREE_SHIPPING.wholeCart) this.calculation.shipsFree = true;
    else for (const { charge } of shipped) charge.shipsFree = true;
    this.note(ready, this.calculation.shipping, ZERO);
  }
}
