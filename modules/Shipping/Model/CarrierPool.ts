import { configFlag, configValue } from '#framework/config';
import { log } from '#framework/context';
import { pool, type Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { roundMoney, type Decimal } from '#modules/Directory/Api/money';
import { activeMethods } from '#modules/Quote/Api/activeMethods';
import { servesCountry } from '#modules/Quote/Api/servesCountry';
import type { ShippingRate } from '#modules/Quote/Api/Totals';
import type { Carrier, CarrierMethod, RateRequest } from '../Api/Carrier';

function toRate(carrierCode: string, method: CarrierMethod, currency: string): ShippingRate<Decimal> {
  const price = roundMoney(method.price, currency);
  return {
    carrierCode,
    carrierTitle: __(configValue(`carriers/${carrierCode}/title`) ?? carrierCode),
    methodCode: method.code,
    methodTitle: method.title,
    baseAmount: price,
    basePriceExclTax: price,
    basePriceInclTax: price,
  };
}

/** One carrier's failure must not close the checkout for the others. */
async function methodsOf(code: string, carrier: Carrier, request: RateRequest): Promise<CarrierMethod[]> {
  if (!servesCountry(`carriers/${code}`, 'sallowspecific', request.destination.countryId)) return [];
  try {
    return await carrier.collectRates(request);
  } catch (error) {
    log().error({ err: error, carrier: code }, 'A carrier could not give its rates');
    return [];
  }
}

async function ratesOf(
  code: string,
  carrier: Carrier,
  request: RateRequest,
): Promise<ShippingRate<Decimal>[]> {
  const { currency } = request.calculation;
  const methods = await methodsOf(code, carrier, request);
  if (methods.length > 0 || !configFlag(`carriers/${code}/showmethod`)) {
    return methods.map((method) => toRate(code, method, currency));
  }
  /** @phrases */
  const reason = configValue(`carriers/${code}/specificerrmsg`) || 'This shipping method is not available.';
  return [{ ...toRate(code, { code: '', title: '', price: 0 }, currency), errorMessage: __(reason) }];
}

export default class CarrierPool {
  static inject = { carriers: pool<Carrier>() };
  constructor(private readonly deps: Deps<typeof CarrierPool>) {}

  async collectRates(request: RateRequest): Promise<ShippingRate<Decimal>[]> {
    const carriers = activeMethods('carriers', this.deps.carriers);
    const rates = await Promise.all(carriers.map(([code, carrier]) => ratesOf(code, carrier, request)));
    return rates.flat();
  }
}
