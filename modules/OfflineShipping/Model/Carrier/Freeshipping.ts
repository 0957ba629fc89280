import { configFlag } from '#framework/config';
import type { Carrier, CarrierMethod, RateRequest } from '#modules/Shipping/Api/Carrier';
import { amountSetting, methodName } from '../carrierSettings';
import { chargedLines, valueAfterDiscount } from '../lineFigures';

/** On offer from an order amount, and whenever rules make every line ship free. */
export default class Freeshipping implements Carrier {
  collectRates(request: RateRequest): CarrierMethod[] {
    const includesTax = configFlag('carriers/freeshipping/tax_including');
    const value = valueAfterDiscount(request.calculation.lines, includesTax);
    const isEnough = value.gte(amountSetting('freeshipping', 'free_shipping_subtotal'));
    if (!isEnough && chargedLines(request).length > 0) return [];
    return [{ code: 'freeshipping', title: methodName('freeshipping'), price: 0 }];
  }
}
