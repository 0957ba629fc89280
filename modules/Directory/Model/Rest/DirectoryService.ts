import iso from 'iso-3166-1';
import { z } from 'zod';
import { configValue } from '#framework/config';
import { NotFoundError } from '#framework/error';
import { currentLanguageTag } from '#framework/i18n';
import { decimal } from '#framework/webapi';
import { allowedCountries, regionsOf, type Country } from '../../Api/countries';
import { availableCurrencies, currencyRate } from '../../Api/currency';
import { baseCurrency } from '../../Api/money';

const countrySchema = z.object({
  id: z.string(),
  twoLetterAbbreviation: z.string(),
  threeLetterAbbreviation: z.string().optional(),
  fullNameLocale: z.string(),
  fullNameEnglish: z.string(),
  availableRegions: z.array(z.object({ id: z.string(), code: z.string(), name: z.string() })).optional(),
});

const currencySchema = z.object({
  baseCurrencyCode: z.string(),
  baseCurrencySymbol: z.string(),
  defaultDisplayCurrencyCode: z.string(),
  defaultDisplayCurrencySymbol: z.string(),
  availableCurrencyCodes: z.array(z.string()),
  exchangeRates: z.array(z.object({ currencyTo: z.string(), rate: decimal() })),
});

type CountryPayload = z.infer<typeof countrySchema>;

const ENGLISH_NAMES = new Intl.DisplayNames('en', { type: 'region' });

async function countryPayload({ code, name }: Country): Promise<CountryPayload> {
  const regions = (await regionsOf(code)).map((region) => ({ ...region, id: String(region.id) }));
  return {
    id: code,
    twoLetterAbbreviation: code,
    threeLetterAbbreviation: iso.whereAlpha2(code)?.alpha3,
    fullNameLocale: name,
    fullNameEnglish: ENGLISH_NAMES.of(code) ?? name,
    availableRegions: regions.length > 0 ? regions : undefined,
  };
}

function symbolOf(currency: string): string {
  const parts = new Intl.NumberFormat(currentLanguageTag(), { style: 'currency', currency }).formatToParts(0);
  return parts.find(({ type }) => type === 'currency')?.value ?? currency;
}

/** The countries and currencies of the store view. */
export default class DirectoryService {
  static schemas = {
    getCountries: { input: z.object({}), output: z.array(countrySchema) },
    getCountry: { input: z.object({ countryId: z.string() }), output: countrySchema },
    getCurrency: { input: z.object({}), output: currencySchema },
  };

  async getCountries(): Promise<CountryPayload[]> {
    const payloads: CountryPayload[] = [];
    for (const country of allowedCountries()) payloads.push(await countryPayload(country));
    return payloads;
  }

  getCountry(countryId: string): Promise<CountryPayload> {
    const country = allowedCountries().find(({ code }) => code === countryId.toUpperCase());
    if (!country) throw new NotFoundError("The country isn't available.");
    return countryPayload(country);
  }

  async getCurrency(): Promise<z.infer<typeof currencySchema>> {
    const base = baseCurrency();
    const available = await availableCurrencies();
    const shown = available.find((code) => code === configValue('currency/options/default')) ?? base;
    const rates = available.map(async (code) => ({
      currencyTo: code,
      rate: (await currencyRate(base, code)) ?? '1',
    }));
    return {
      baseCurrencyCode: base,
      baseCurrencySymbol: symbolOf(base),
      defaultDisplayCurrencyCode: shown,
      defaultDisplayCurrencySymbol: symbolOf(shown),
      availableCurrencyCodes: available,
      exchangeRates: await Promise.all(rates),
    };
  }
}
