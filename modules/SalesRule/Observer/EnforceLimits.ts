import { UserError } from '#framework/error';
import type { Observer } from '#framework/event';
import { Decimal } from '#modules/Directory/Api/money';
import type { CartSubmitted } from '#modules/Sales/Api/PlaceOrder';
import { judgeCoupon } from '../Model/eligibility';
import { activeRules } from '../Model/ruleRows';
import { lockRules, usedUpRules } from '../Model/usage';

/** Counts uses again under lock, since another order may have taken the last one after this cart was priced. */
export default class EnforceLimits implements Observer<CartSubmitted> {
  async execute({ cart, totals }: CartSubmitted): Promise<void> {
    const appliedIds = new Set(totals.appliedRules.map(({ ruleId }) => ruleId));
    const applied = (await activeRules()).filter(({ ruleId }) => appliedIds.has(ruleId));
    const limited = applied.filter((rule) => rule.usesPerCustomer > 0 || rule.couponType !== 'NO_COUPON');
    await lockRules(limited.map(({ ruleId }) => ruleId));

    if (cart.couponCode) {
      const verdict = await judgeCoupon(cart, cart.couponCode);
      const isInTotal = applied.some(({ couponType }) => couponType !== 'NO_COUPON');
      const hasSeenTotal =
        cart.quotedTotal !== null && new Decimal(cart.quotedTotal).eq(totals.baseGrandTotal);
      if (verdict.refusal && (isInTotal || !hasSeenTotal)) {
        throw new UserError(
          '%1 Nothing has been ordered. Remove the code to go on without it.',
          verdict.refusal.message,
        );
      }
      // An order names only a code that gave it something.
      if (!isInTotal) cart.couponCode = null;
    }
    const [usedUp] = await usedUpRules(cart, limited);
    if (usedUp) {
      const { label = usedUp.name } =
        totals.appliedRules.find(({ ruleId }) => ruleId === usedUp.ruleId) ?? {};
      throw new UserError(
        'You have already used the offer "%1". Nothing has been ordered: check your new total.',
        label,
      );
    }
  }
}
