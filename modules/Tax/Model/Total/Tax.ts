import type { Deps } from '#framework/di';
import type { Calculation, TotalCollector } from '#modules/Quote/Api/TotalCollector';
import type { Segment, Totals } from '#modules/Quote/Api/Totals';
import CartTax, { taxedPlace } from '../Calculation/CartTax';
import Tariff from '../Calculation/Tariff';
import { showsTax } from '../display';
import { explainTax } from './explainTax';
import { taxSegments } from './taxSegments';

/** The final pass, which knows the discounts. */
export default class Tax implements TotalCollector {
  static inject = { tariff: Tariff };
  constructor(private readonly deps: Deps<typeof Tax>) {}

  async collect(calculation: Calculation): Promise<void> {
    calculation.showsPricesInclTax = showsTax('tax/cart_display/price');
    calculation.showsRatesInclTax = showsTax('tax/display/shipping');
    const place = taxedPlace(calculation);
    const tariff = await this.deps.tariff.at(place);
    if (!tariff) return;

    const pass = new CartTax(calculation, tariff);
    pass.taxLines();
    pass.taxShipping();
    explainTax(calculation, tariff, place);
  }

  segments(totals: Omit<Totals, 'segments'>): Segment[] {
    return taxSegments(totals, 'tax/cart_display');
  }
}
