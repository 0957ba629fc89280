import { formatMoney, roundMoney } from '#modules/Directory/Api/money';
import { setChargePrice, type Calculation, type TotalCollector } from '../../Api/TotalCollector';
import type { Segment, Totals } from '../../Api/Totals';

export default class Subtotal implements TotalCollector {
  collect(calculation: Calculation): void {
    const { currency } = calculation;
    for (const charge of calculation.lines) {
      const { item, catalogPrice, name } = charge.line;
      const price = roundMoney(item.customPrice ?? catalogPrice, currency);
      setChargePrice(charge, price, roundMoney(price.times(charge.qty), currency));
      if (item.customPrice === null) continue;

      const prices = [price, catalogPrice].map((amount) => formatMoney(amount, currency));
      calculation.explain('subtotal', '%1 has a custom price of %2 in place of %3.', name, ...prices);
    }
  }

  segments({ subtotal, baseSubtotal }: Omit<Totals, 'segments'>): Segment[] {
    return [{ code: 'subtotal', title: 'Subtotal', value: subtotal, baseValue: baseSubtotal, sortOrder: 10 }];
  }
}
