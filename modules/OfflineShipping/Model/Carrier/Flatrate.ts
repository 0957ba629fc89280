import { configValue } from '#framework/config';
import { __ } from '#framework/i18n';
import { Decimal, sum } from '#modules/Directory/Api/money';
import type { Carrier, CarrierMethod, RateRequest } from '#modules/Shipping/Api/Carrier';

/** One price for the order (`type` O) or for each unit (I). */
export default class Flatrate implements Carrier {
  collectRates({ lines, calculation }: RateRequest): CarrierMethod[] {
    const charged = calculation.shipsFree ? [] : lines.filter((line) => !line.shipsFree);
    const isPerOrder = configValue('carriers/flatrate/type') === 'O';
    const times = isPerOrder ? Math.min(charged.length, 1) : sum(charged.map((line) => line.qty));
    const price = new Decimal(configValue('carriers/flatrate/price')?.trim() || 0).times(times);
    return [{ code: 'flatrate', title: __(configValue('carriers/flatrate/name') ?? ''), price }];
  }
}
