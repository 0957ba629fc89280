import ko from 'knockout';
import storage from 'mage/storage';
import checkoutData from '../checkout-data';
import type { Address, ShippingMethod, Totals } from '../types';
import errorProcessor from './error-processor';
import quote from './quote';
import urlBuilder from './url-builder';

const rates = ko.observableArray<ShippingMethod>();
const isLoading = ko.observable(true);
let latestRates = 0;
let latestTotals = 0;

function codeOf(rate: ShippingMethod | null): string {
  return rate ? `${rate.carrier_code}_${rate.method_code}` : '';
}

function destinationOf({ countryId, regionId, region, postcode, city }: Address): Address {
  return { countryId, regionId, region, postcode, city };
}

async function estimateTotals(): Promise<void> {
  const turn = (latestTotals += 1);
  const addressInformation = {
    address: destinationOf(quote.shippingAddress() ?? {}),
    shipping_carrier_code: quote.shippingMethod()?.carrier_code,
    shipping_method_code: quote.shippingMethod()?.method_code,
  };
  const totals = await storage.post<Totals>(
    urlBuilder.cartUrl('totals-information'),
    JSON.stringify({ addressInformation }),
  );
  if (turn === latestTotals) quote.setTotals(totals);
}

/** The ways to ship to the address being typed. A slow answer never replaces a newer one. @api */
const shippingService = {
  isLoading,
  codeOf,
  destinationOf,
  getShippingRates: () => rates,

  select(rate: ShippingMethod | null): void {
    quote.shippingMethod(rate);
    if (rate) checkoutData.setSelectedShippingRate(codeOf(rate));
    estimateTotals().catch((failure: unknown) => errorProcessor.process(failure));
  },

  /** Keeps the chosen method if it is still on offer, and otherwise chooses the first. */
  setShippingRates(list: ShippingMethod[]): void {
    const wanted = checkoutData.getSelectedShippingRate() ?? codeOf(quote.shippingMethod());
    const offered = list.filter((rate) => rate.available);
    rates(list);
    shippingService.select(offered.find((rate) => codeOf(rate) === wanted) ?? offered[0] ?? null);
  },

  async estimate(address: Address): Promise<void> {
    const turn = (latestRates += 1);
    isLoading(true);
    try {
      const body = JSON.stringify({ address: destinationOf(address) });
      const list = await storage.post<ShippingMethod[]>(
        urlBuilder.cartUrl('estimate-shipping-methods'),
        body,
      );
      if (turn === latestRates) shippingService.setShippingRates(list);
    } catch (failure) {
      errorProcessor.process(failure);
    }
    if (turn === latestRates) isLoading(false);
  },

  /** For when the real totals are on their way. */
  dropEstimates(): void {
    latestRates += 1;
    latestTotals += 1;
    isLoading(false);
  },
};

export default shippingService;
