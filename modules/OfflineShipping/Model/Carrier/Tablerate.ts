import { configFlag } from '#framework/config';
import { currentStore } from '#framework/context';
import { sum, type Decimal } from '#modules/Directory/Api/money';
import type { LineCharge } from '#modules/Quote/Api/TotalCollector';
import type { Carrier, CarrierMethod, RateRequest } from '#modules/Shipping/Api/Carrier';
import { amountSetting, methodName } from '../carrierSettings';
import { chargedLines, valueAfterDiscount } from '../lineFigures';
import { activeCondition, type ConditionName } from '../Tablerate/conditions';
import { findPrice } from '../Tablerate/findPrice';

function measure(condition: ConditionName, lines: readonly LineCharge[], request: RateRequest): Decimal {
  if (condition === 'package_qty') return sum(lines.map(({ qty }) => qty));
  if (condition === 'package_weight') return sum(lines.map(({ qty, line }) => qty.times(line.weight)));
  const countsVirtual = configFlag('carriers/tablerate/include_virtual_price');
  const virtual = request.calculation.lines.filter(({ line }) => countsVirtual && line.isVirtual);
  return valueAfterDiscount([...lines, ...virtual]);
}

export default class Tablerate implements Carrier {
  async collectRates(request: RateRequest): Promise<CarrierMethod[]> {
    const condition = activeCondition();
    const charged = chargedLines(request);
    const isFree = charged.length === 0;
    // A cart that ships free still needs a row: the table also says where the carrier goes.
    const value = measure(condition, isFree ? request.lines : charged, request);
    const listed = await findPrice(currentStore().websiteId, condition, request.destination, value);
    if (listed === undefined) return [];

    const price = isFree ? 0 : amountSetting('tablerate', 'handling_fee').plus(listed);
    return [{ code: 'bestway', title: methodName('tablerate'), price }];
  }
}
