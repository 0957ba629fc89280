import { url } from '#framework/http';
import { Block } from '#framework/layout';
import { availableCurrencies, displayCurrency } from '../Api/currency';

export default class Currency extends Block {
  static template = 'Cerise_Directory::currency';

  async load(): Promise<{ current: string; others: { label: string; url: string }[] }> {
    const { code: current } = await displayCurrency();
    const others = (await availableCurrencies())
      .filter((code) => code !== current)
      .map((currency) => ({
        label: currency,
        url: url('directory/currency/switch', { _query: { currency } }),
      }));
    return { current, others };
  }
}
