import type { Deps } from '#framework/di';
import type { Calculation, TotalCollector } from '#modules/Quote/Api/TotalCollector';
import CartTax, { taxedPlace } from '../Calculation/CartTax';
import Tariff from '../Calculation/Tariff';

/** Gives each rate, and the chosen one, its net and gross price. */
export default class Shipping implements TotalCollector {
  static inject = { tariff: Tariff };
  constructor(private readonly deps: Deps<typeof Shipping>) {}

  async collect(calculation: Calculation): Promise<void> {
    if (calculation.shippingRates.length === 0) return;
    const tariff = await this.deps.tariff.at(taxedPlace(calculation));
    if (!tariff) return;

    const pass = new CartTax(calculation, tariff);
    pass.taxLines();
    for (const rate of calculation.shippingRates) {
      const { rowTotal, rowTotalInclTax } = pass.quoteShipping(rate.baseAmount);
      rate.basePriceExclTax = rowTotal;
      rate.basePriceInclTax = rowTotalInclTax;
    }
    pass.taxShipping();
  }
}
