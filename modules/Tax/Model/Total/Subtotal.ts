import type { Deps } from '#framework/di';
import type { Calculation, TotalCollector } from '#modules/Quote/Api/TotalCollector';
import CartTax, { taxedPlace } from '../Calculation/CartTax';
import Tariff from '../Calculation/Tariff';

/** Gives discounts and carriers the net and gross prices of the lines. */
export default class Subtotal implements TotalCollector {
  static inject = { tariff: Tariff };
  constructor(private readonly deps: Deps<typeof Subtotal>) {}

  async collect(calculation: Calculation): Promise<void> {
    const tariff = await this.deps.tariff.at(taxedPlace(calculation));
    if (tariff) new CartTax(calculation, tariff).taxLines();
  }
}
