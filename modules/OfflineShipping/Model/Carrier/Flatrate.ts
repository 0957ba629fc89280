import { configValue } from '#framework/config';
import { sum } from '#modules/Directory/Api/money';
import type { Carrier, CarrierMethod, RateRequest } from '#modules/Shipping/Api/Carrier';
import { amountSetting, methodName } from '../carrierSettings';
import { chargedLines } from '../lineFigures';

/** One price for the order (`type` O) or for each unit (I). */
export default class Flatrate implements Carrier {
  collectRates(request: RateRequest): CarrierMethod[] {
    const charged = chargedLines(request);
    const isPerOrder = configValue('carriers/flatrate/type') === 'O';
    const times = isPerOrder ? Math.min(charged.length, 1) : sum(charged.map((line) => line.qty));
    const price = amountSetting('flatrate', 'price').times(times);
    return [{ code: 'flatrate', title: methodName('flatrate'), price }];
  }
}
