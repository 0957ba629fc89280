import { configFlag, configValue } from '#framework/config';
import { currentStore } from '#framework/context';
import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import type { PriceDisplay, PriceFormatter, ShownAmount } from '#modules/Catalog/Api/PriceDisplay';
import { PRODUCT } from '#modules/Catalog/Api/product';
import { displayCurrency } from '#modules/Directory/Api/currency';
import { baseCurrency, Decimal, roundMoney, type Amount } from '#modules/Directory/Api/money';
import { EntityValues, valuesFor } from '#modules/Eav/Api/EntityValues';
import Tariff, { assumedPlace } from '../Model/Calculation/Tariff';
import { DISPLAY, showsTax } from '../Model/display';

type NetAndGross = (productId: number, amount: Amount) => { net: Decimal; gross: Decimal };

const SETTING = 'tax/display/type';

/** Catalog pages are shared, so they show the tax of the customer group at the default destination. */
export default class CatalogPrices {
  static inject = { tariff: Tariff, values: EntityValues };
  constructor(private readonly deps: Deps<typeof CatalogPrices>) {}

  async afterShownAmounts(
    _subject: PriceDisplay,
    shown: ShownAmount,
    ids: readonly number[],
  ): Promise<ShownAmount> {
    const prices = await this.netAndGross(ids);
    if (!prices) return shown;
    const side = showsTax(SETTING) ? 'gross' : 'net';
    return (productId, amount) => prices(productId, shown(productId, amount))[side];
  }

  async afterFormatter(
    _subject: PriceDisplay,
    formatter: PriceFormatter,
    ids: readonly number[],
  ): Promise<PriceFormatter> {
    const prices = configValue(SETTING) === DISPLAY.both && (await this.netAndGross(ids));
    if (!prices) return formatter;
    const currency = await displayCurrency();
    return {
      ...formatter,
      box(productId, price) {
        const { net, gross } = prices(productId, price.min.final);
        const note = net.eq(gross) ? undefined : __('%1 excl. tax', currency.format(net));
        return { ...formatter.box(productId, price), note };
      },
    };
  }

  private async netAndGross(ids: readonly number[]): Promise<NetAndGross | undefined> {
    const includesTax = configFlag('tax/calculation/price_includes_tax');
    if (ids.length === 0 || (!includesTax && !showsTax(SETTING))) return undefined;
    const tariff = await this.deps.tariff.at(assumedPlace());
    if (!tariff) return undefined;

    const values = await this.deps.values.readScopes(PRODUCT, ids, ['tax_class_id']);
    const store = currentStore();
    return (productId, amount) => {
      const classId = Number(valuesFor(values.get(productId), store)['tax_class_id'] ?? 0);
      const { percent } = tariff.levyFor(classId);
      const price = includesTax ? tariff.localGross(amount, classId) : new Decimal(amount);
      const exactTax = price.times(percent).dividedBy(includesTax ? percent.plus(100) : 100);
      const tax = roundMoney(exactTax, baseCurrency());
      return includesTax ? { net: price.minus(tax), gross: price } : { net: price, gross: price.plus(tax) };
    };
  }
}
