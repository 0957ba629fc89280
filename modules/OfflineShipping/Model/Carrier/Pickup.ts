import { configValue } from '#framework/config';
import type { Carrier, CarrierMethod, RateRequest } from '#modules/Shipping/Api/Carrier';
import { amountSetting, methodName } from '../carrierSettings';
import { chargedLines } from '../lineFigures';

export default class Pickup implements Carrier {
  collectRates(request: RateRequest): CarrierMethod[] {
    const parts = [methodName('instore'), configValue('carriers/instore/location')?.trim()];
    const price = chargedLines(request).length > 0 ? amountSetting('instore', 'price') : 0;
    return [{ code: 'pickup', title: parts.filter(Boolean).join(': '), price }];
  }
}
