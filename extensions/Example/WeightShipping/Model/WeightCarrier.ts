import { configValue } from 'cerise-commerce/framework/config';
import { __ } from 'cerise-commerce/framework/i18n';
import { Decimal } from 'cerise-commerce/modules/Directory/Api/money';
import type { Carrier, CarrierMethod, RateRequest } from 'cerise-commerce/modules/Shipping/Api/Carrier';

function setting(field: string): Decimal {
  return new Decimal(configValue(`carriers/byweight/${field}`)?.trim() || 0);
}

export default class WeightCarrier implements Carrier {
  collectRates({ lines, calculation }: RateRequest): CarrierMethod[] {
    // A cart rule's free shipping pays for standard delivery only.
    const isFree = calculation.shipsFree || lines.every((charge) => charge.shipsFree);
    const standard = {
      code: 'standard',
      title: __('Standard'),
      price: isFree ? 0 : setting('standard_price'),
    };
    const express = { code: 'express', title: __('Express'), price: setting('express_price') };

    const limit = setting('express_max_weight');
    const hasHeavyItem = lines.some(({ line }) => limit.lessThan(line.weight));
    return hasHeavyItem ? [standard] : [standard, express];
  }
}
