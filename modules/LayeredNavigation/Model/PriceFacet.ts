import type { Deps } from '#framework/di';
import { __, formatNumber } from '#framework/i18n';
import { Bitmap } from '#modules/Catalog/Api/Bitmap';
import { PriceDisplay } from '#modules/Catalog/Api/PriceDisplay';
import type { ProductSet } from '#modules/Catalog/Api/ProductSet';
import { remembered } from '#modules/Catalog/Api/remembered';
import { displayCurrency, type DisplayCurrency } from '#modules/Directory/Api/currency';
import { currencyDigits } from '#modules/Directory/Api/money';
import { storeLabel } from '#modules/Eav/Api/attribute';
import { requestedValues, type Facet, type FacetContext, type FacetSource } from '../Api/facet';
import { parseRange, rangeValue, roundRanges, toAmount, toUnits, type PriceRange } from './priceRanges';

const MAX_CHOSEN = 8;

interface Band extends PriceRange {
  value: string;
  label: string;
  places: Bitmap;
}

interface ShownPrices {
  prices: Float64Array;
  bands: Band[];
}

function labelOf({ from, to }: PriceRange, currency: string): string {
  const money = (units: number): string => {
    const amount = toAmount(units);
    const digits = amount.isInteger() ? 0 : currencyDigits(currency);
    return formatNumber(amount.toString(), { style: 'currency', currency, minimumFractionDigits: digits });
  };
  if (to === Infinity) return __('%1 and above', money(from));
  return from === 0 ? __('Under %1', money(to)) : __('%1 – %2', money(from), money(to));
}

function bandOf(range: PriceRange, prices: Float64Array, currency: string): Band {
  const places = Bitmap.where(prices.length, (place) => {
    const price = prices[place] ?? 0;
    return range.from <= price && price < range.to;
  });
  return { ...range, places, value: rangeValue(range), label: labelOf(range, currency) };
}

/** Ranges of the price that the cards show: in the shopper's currency, and with tax where that is shown. */
export default class PriceFacet implements FacetSource {
  static inject = { display: PriceDisplay };
  constructor(private readonly deps: Deps<typeof PriceFacet>) {}

  async facets({ set, attributes }: FacetContext): Promise<Facet[]> {
    const attribute = attributes.find(({ code }) => code === 'price');
    if (!attribute) return [];
    const currency = await displayCurrency();
    const { prices, bands } = await remembered(
      ['shown prices', set.serial, currency.code, currency.rate],
      () => this.shownPrices(set, currency),
      (shown) => shown.prices.byteLength + shown.bands.length * (set.ids.length / 8),
    );

    const ranges = requestedValues('price').flatMap((text) => parseRange(text) ?? []);
    const chosen = new Map(ranges.slice(0, MAX_CHOSEN).map((range) => [rangeValue(range), range]));
    const own = [...chosen]
      .filter(([value]) => !bands.some((band) => band.value === value))
      .map(([, range]) => bandOf(range, prices, currency.code));
    const items = [...bands, ...own]
      .sort((first, second) => first.from - second.from)
      .map(({ value, label, places }) => ({ value, label, places, isChosen: chosen.has(value) }));
    return [
      { code: 'price', label: storeLabel(attribute), look: 'list', position: attribute.position, items },
    ];
  }

  private async shownPrices(set: ProductSet, currency: DisplayCurrency): Promise<ShownPrices> {
    const shownAmount = await this.deps.display.shownAmounts([...set.ids]);
    // A large category has far fewer prices than products.
    const amounts = new Map<number, string>();
    const converted = new Map<string, number>();
    const prices = set.prices.map((units, place) => {
      const amount = amounts.get(units) ?? toAmount(units).toString();
      amounts.set(units, amount);
      const shown = String(shownAmount(set.ids[place] ?? 0, amount));
      const price = converted.get(shown) ?? toUnits(currency.convert(shown));
      converted.set(shown, price);
      return price;
    });
    return { prices, bands: roundRanges(prices).map((range) => bandOf(range, prices, currency.code)) };
  }
}
