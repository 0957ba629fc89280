import { configFlag, configValue } from '#framework/config';
import { currentContext } from '#framework/context';
import type { Deps } from '#framework/di';
import { CustomerGroups } from '#modules/CustomerGroup/Api/CustomerGroups';
import { baseCurrency, Decimal, roundMoney, type Amount } from '#modules/Directory/Api/money';
import { leviesAt, taxBook, type Levy, type Place } from './levy';

/** The tax that the current customer group pays in one place. */
export interface LocalTariff {
  levyFor(classId: number): Levy;
  /** A price that includes the shop's own tax, with this place's tax in its stead. */
  localGross(price: Amount, classId: number): Decimal;
}

function configuredPlace(which: 'origin' | 'default'): Place {
  const paths =
    which === 'origin'
      ? ['shipping/origin/country_id', 'shipping/origin/region_id', 'shipping/origin/postcode']
      : ['tax/defaults/country', 'tax/defaults/region', 'tax/defaults/postcode'];
  const [countryId, regionId, postcode] = paths.map((path) => configValue(path));
  return { countryId, regionId: Number(regionId), postcode };
}

/** For a shopper whose address is not known. */
export function assumedPlace(): Place {
  return configuredPlace(configValue('tax/calculation/based_on') === 'origin' ? 'origin' : 'default');
}

export default class Tariff {
  static inject = { groups: CustomerGroups };
  constructor(private readonly deps: Deps<typeof Tariff>) {}

  /** Nothing if the shop has no tax rules. */
  async at(place: Place): Promise<LocalTariff | undefined> {
    const book = await taxBook();
    if (book.rules.length === 0) return undefined;

    const { customerGroupId } = currentContext();
    const group = (await this.deps.groups.list()).find(({ id }) => id === customerGroupId);
    const usualClassId = Number(configValue('tax/classes/default_customer_tax_class'));
    const levyFor = leviesAt(book, place, group?.taxClassId ?? usualClassId);
    const homeLevyFor = leviesAt(book, configuredPlace('origin'), usualClassId);
    const isGrossFixed = configFlag('tax/calculation/cross_border_trade_enabled');
    return {
      levyFor,
      localGross(price, classId) {
        if (isGrossFixed) return new Decimal(price);
        const local = levyFor(classId).percent.plus(100).times(price);
        return roundMoney(local.dividedBy(homeLevyFor(classId).percent.plus(100)), baseCurrency());
      },
    };
  }
}
