import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import type { HttpRequest } from '#framework/http';
import { parseInput } from '#framework/webapi';
import { allowedCountries } from '#modules/Directory/Api/countries';
import { normalizeAddress } from '#modules/Quote/Api/address';
import { cartAddressSchema, type CartAddress } from '#modules/Quote/Api/Cart';
import { Carts } from '#modules/Quote/Api/Carts';
import { CollectTotals } from '#modules/Quote/Api/CollectTotals';
import { findRate, rateCode } from '#modules/Quote/Api/Totals';
import { CartAction } from '../../Api/CartAction';
import { CurrentCart } from '../../Api/CurrentCart';

async function destinationOf(request: HttpRequest): Promise<CartAddress> {
  const destination = parseInput(cartAddressSchema, {
    countryId: request.param('country_id'),
    regionId: request.idParam('region_id'),
    postcode: request.param('postcode'),
  });
  const isAllowed = allowedCountries().some(({ code }) => code === destination.countryId);
  if (!isAllowed) throw new UserError('Choose a country from the list.');
  return normalizeAddress(destination);
}

function isSamePlace(first: CartAddress | null, second: CartAddress): boolean {
  const keys = ['countryId', 'regionId', 'postcode'] as const;
  return keys.every((key) => (first?.[key] || '') === (second[key] || ''));
}

export default class EstimatePost extends CartAction {
  static inject = { current: CurrentCart, carts: Carts, totals: CollectTotals };
  declare protected readonly deps: Deps<typeof EstimatePost>;

  protected async change(request: HttpRequest): Promise<undefined> {
    const current = await this.deps.current.find();
    if (!current) throw new UserError('Your cart is empty.');
    const destination = await destinationOf(request);

    await this.deps.carts.change(current.id, async (cart) => {
      if (!isSamePlace(cart.shippingAddress, destination)) cart.shippingAddress = destination;
      const { shippingRates } = await this.deps.totals.execute(cart);
      const wanted = findRate(shippingRates, request.param('estimate_method') ?? cart.shippingMethod);
      const rate = wanted ?? shippingRates.find(({ errorMessage }) => !errorMessage);
      cart.shippingMethod = rate ? rateCode(rate) : null;
    });
    return undefined;
  }
}
