import type { Deps } from '#framework/di';
import { formatMoney } from '#modules/Directory/Api/money';
import { setChargePrice, type Calculation, type TotalCollector } from '#modules/Quote/Api/TotalCollector';
import { findRate, rateTitle, type Segment, type Totals } from '#modules/Quote/Api/Totals';
import CarrierPool from '../CarrierPool';

export default class Shipping implements TotalCollector {
  static inject = { carriers: CarrierPool };
  constructor(private readonly deps: Deps<typeof Shipping>) {}

  async collect(calculation: Calculation): Promise<void> {
    const { shippingAddress, shippingMethod } = calculation.cart;
    const lines = calculation.lines.filter((charge) => !charge.line.isVirtual);
    if (lines.length === 0 || !shippingAddress?.countryId) return;

    const destination = { ...shippingAddress, countryId: shippingAddress.countryId };
    calculation.shippingRates = await this.deps.carriers.collectRates({ destination, lines, calculation });
    const rate = findRate(calculation.shippingRates, shippingMethod);
    if (!rate) return;

    setChargePrice(calculation.shipping, rate.baseAmount, rate.baseAmount);
    const price = formatMoney(rate.baseAmount, calculation.currency);
    calculation.explain('shipping', '%1 to %2 costs %3.', rateTitle(rate), destination.countryId, price);
  }

  segments(totals: Omit<Totals, 'segments'>): Segment[] {
    if (!totals.shippingRate) return [];
    return [
      {
        code: 'shipping',
        title: 'Shipping',
        note: rateTitle(totals.shippingRate),
        value: totals.shippingAmount,
        baseValue: totals.baseShippingAmount,
        sortOrder: 30,
      },
    ];
  }
}
