import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { defaultCountry } from '#modules/Directory/Api/countries';
import { formatMoney } from '#modules/Directory/Api/money';
import type { CartAddress } from '#modules/Quote/Api/Cart';
import { rateCode, rateTitle, type Totals } from '#modules/Quote/Api/Totals';
import { CurrentCart } from '../../Api/CurrentCart';
import { countryOptions, offeredCountry, type CountryOption } from '#modules/Customer/Api/countryOptions';

export interface RateView {
  code: string;
  title: string;
  price: string;
  isChosen: boolean;
  errorMessage?: string;
}

export interface Estimate {
  countries: CountryOption[];
  destination: CartAddress;
  /** Undefined until the shopper has said where to. */
  rates?: RateView[];
}

function rateViews(totals: Totals): RateView[] {
  return totals.shippingRates.map((rate) => ({
    code: rateCode(rate),
    title: rateTitle(rate),
    price: formatMoney(
      totals.showsRatesInclTax ? rate.priceInclTax : rate.priceExclTax,
      totals.quoteCurrencyCode,
    ),
    isChosen: rate === totals.shippingRate,
    errorMessage: rate.errorMessage,
  }));
}

export default class Shipping extends Block {
  static template = 'Cerise_Checkout::cart/shipping';
  static cacheable = false;
  static inject = { current: CurrentCart };
  declare protected readonly deps: Deps<typeof Shipping>;

  async load(): Promise<{ estimate?: Estimate }> {
    const priced = await this.deps.current.priced();
    if (!priced || priced.totals.isVirtual) return {};
    const address = priced.cart.shippingAddress;
    const countries = await countryOptions();
    const countryId = offeredCountry(countries, address?.countryId ?? defaultCountry());
    const rates = address?.countryId ? rateViews(priced.totals) : undefined;
    return { estimate: { countries, destination: { ...address, countryId }, rates } };
  }
}
