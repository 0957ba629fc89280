import { expect, test } from 'vitest';
import { saveConfig } from '#framework/config';
import { currentRequest, HttpRequest } from '#framework/http';
import { useShop } from '#testing/shop';
import { allowedCountries, allRegions, findRegion } from '../Api/countries';
import { currencyRate, displayCurrency, saveCurrencyRates } from '../Api/currency';
import AddRegions from '../Setup/Patch/Data/AddRegions';

const shop = useShop();

test('a region is found by id, code or name within its country, and keeps its id', () =>
  shop.run(async () => {
    const found = [
      await findRegion('US', 12),
      await findRegion('US', 'ny'),
      await findRegion('US', 'Texas'),
      await findRegion('CA', '74'),
    ];
    expect(found.map((region) => `${region?.id} ${region?.code}`)).toEqual([
      '12 CA',
      '43 NY',
      '57 TX',
      '74 ON',
    ]);
    expect(await findRegion('DE', 12)).toBeUndefined();

    const before = await allRegions();
    await new AddRegions().apply();
    expect(await allRegions()).toEqual(before);
  }));

test('every country is allowed until some are chosen, and names follow the locale', () =>
  shop.run(async () => {
    expect(allowedCountries().length).toBeGreaterThan(240);
    await saveConfig('general/country/allow', 'US,DE');
    await saveConfig('general/locale/code', 'de_DE');
    expect(allowedCountries()).toMatchObject([
      { name: 'Deutschland', isRegionRequired: false },
      { name: 'Vereinigte Staaten', isRegionRequired: true },
    ]);
  }));

test("the visitor's currency counts only if it is allowed and has a rate", async () => {
  await shop.run(async () => {
    await saveConfig('currency/options/allow', 'USD,JPY,GBP');
    await saveCurrencyRates([
      { from: 'USD', to: 'JPY', rate: '149.5' },
      { from: 'USD', to: 'EUR', rate: '0.8' },
    ]);
    expect(await currencyRate('EUR', 'USD')).toBe('1.25');
  });
  const priceWith = (code: string) =>
    shop.run(
      async () => {
        currentRequest.set(
          new HttpRequest(new Request('http://127.0.0.1/', { headers: { cookie: `currency=${code}` } })),
        );
        const currency = await displayCurrency();
        return `${currency.convert('19.99')} ${currency.code}`;
      },
      { store: 'default' },
    );
  expect(await Promise.all(['JPY', 'GBP', 'EUR'].map(priceWith))).toEqual([
    '2989 JPY',
    '19.99 USD',
    '19.99 USD',
  ]);
});
