import { pool, type Deps } from '#framework/di';
import { CartLines } from '#modules/Catalog/Api/CartLines';
import { currencyRate } from '#modules/Directory/Api/currency';
import { baseCurrency } from '#modules/Directory/Api/money';
import type { Cart } from '../Api/Cart';
import { inCartScope } from '../Api/inCartScope';
import type { TotalCollector } from '../Api/TotalCollector';
import { CollectTotals } from '../Api/CollectTotals';
import type { Totals } from '../Api/Totals';
import { prepareItems, toCartLine } from './prepareItems';
import { calculateTotals } from './Total/calculateTotals';
import type { DisplayCurrency } from './Total/toTotals';

async function displayCurrencyOf(cart: Cart, base: string): Promise<DisplayCurrency> {
  const code = cart.currencyCode ?? base;
  const rate = code === base ? undefined : await currencyRate(base, code);
  return rate ? { code, rate } : { code: base, rate: '1' };
}

export default class TotalsCollector extends CollectTotals {
  static inject = { catalog: CartLines, collectors: pool<TotalCollector>() };
  constructor(private readonly deps: Deps<typeof TotalsCollector>) {
    super();
  }

  execute(cart: Cart): Promise<Totals> {
    return inCartScope(cart, async () => {
      const prepared = await prepareItems(this.deps.catalog, cart);
      return calculateTotals({
        cart,
        lines: cart.items.map((item, index) => toCartLine(item, prepared[index])),
        collectors: Object.values(this.deps.collectors).filter(Boolean),
        baseCurrency: baseCurrency(),
        display: await displayCurrencyOf(cart, baseCurrency()),
      });
    });
  }
}
