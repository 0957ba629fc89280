import { configValue } from '#framework/config';
import { __ } from '#framework/i18n';
import { Decimal } from '#modules/Directory/Api/money';

/** An empty setting is zero. */
export function amountSetting(carrier: string, field: string): Decimal {
  return new Decimal(configValue(`carriers/${carrier}/${field}`)?.trim() || 0);
}

export function methodName(carrier: string): string {
  return __(configValue(`carriers/${carrier}/name`) ?? '');
}
