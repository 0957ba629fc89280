import { pool, type Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';
import type { Decimal } from '#modules/Directory/Api/money';
import type { Charge, LineCharge } from '#modules/Quote/Api/TotalCollector';
import type { CartRule } from './CartRules';

/** A line, or shipping, as a discount sees it: net or gross, as the tax settings say. @api */
export interface Target<Kind extends Charge = Charge> {
  charge: Kind;
  unitPrice: Decimal;
  /** The most that all rules together may take off. */
  limit: Decimal;
}

/** @api */
export interface DiscountContext {
  rule: CartRule;
  /** The lines that the rule's item conditions match, and that no earlier rule has closed. */
  lines: readonly Target<LineCharge>[];
  /** Only if the rule may discount shipping. */
  shipping?: Target;
  currency: string;
}

/** Amounts need no rounding and no cap. Leave out a line to which the rule does not apply. @api */
export interface Discounts {
  lines: Map<Target<LineCharge>, { amount: Decimal; percent?: Decimal }>;
  /** Asked afterwards, with what the lines really got. */
  shipping(spent: Decimal): Decimal;
}

/** A way to work out a discount. Add one to the `actions` of `DiscountActions`. @api */
export interface DiscountAction {
  /** A phrase for the rule's form. */
  readonly label: string;
  /** @throws FieldError */
  assertValid?(rule: Omit<CartRule, 'ruleId'>): void;
  calculate(context: DiscountContext): Discounts;
}

/** @api */
export class DiscountActions implements OptionSource {
  static inject = { actions: pool<DiscountAction | null>() };
  constructor(private readonly deps: Deps<typeof DiscountActions>) {}

  find(name: string): DiscountAction | undefined {
    return Object.hasOwn(this.deps.actions, name) ? (this.deps.actions[name] ?? undefined) : undefined;
  }

  toOptionArray(): Option[] {
    return Object.entries(this.deps.actions).flatMap(([value, action]) =>
      action ? { value, label: __(action.label) } : [],
    );
  }
}
