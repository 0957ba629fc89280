import type { Deps } from '#framework/di';
import { Decimal } from '#modules/Directory/Api/money';
import type { Calculation, TotalCollector } from '#modules/Quote/Api/TotalCollector';
import type { Segment, Totals } from '#modules/Quote/Api/Totals';
import DiscountRun from './DiscountRun';
import Promotions from './Promotions';

/** Gives carriers the discounted lines, and says what ships free. */
export default class Discount implements TotalCollector {
  static inject = { promotions: Promotions };
  constructor(private readonly deps: Deps<typeof Discount>) {}

  async collect(calculation: Calculation): Promise<void> {
    const { rules, items } = await this.deps.promotions.offeredTo(calculation);
    new DiscountRun(calculation, items).apply(rules);
  }

  segments({ discountAmount, baseDiscountAmount, appliedRules }: Omit<Totals, 'segments'>): Segment[] {
    if (new Decimal(baseDiscountAmount).isZero()) return [];
    const giving = appliedRules.filter(({ baseAmount }) => new Decimal(baseAmount).gt(0));
    const note = [...new Set(giving.map(({ label }) => label))].join(', ');
    return [
      {
        code: 'discount',
        title: 'Discount',
        note,
        value: discountAmount,
        baseValue: baseDiscountAmount,
        sortOrder: 20,
      },
    ];
  }
}
