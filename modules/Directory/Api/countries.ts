import { countryTuples } from 'country-region-data';
import { cachedValue } from '#framework/cache';
import { configValue } from '#framework/config';
import { perApplication, type StoreView } from '#framework/context';
import { db } from '#framework/db';
import { currentLanguageTag } from '#framework/i18n';
import { configList } from '../Model/configList';

export const REGION_TAG = 'directory_region';

/** @api */
export interface Country {
  /** ISO 3166-1 alpha-2. */
  code: string;
  name: string;
  isRegionRequired: boolean;
  isPostcodeRequired: boolean;
}

/** @api */
export interface Region {
  id: number;
  countryCode: string;
  code: string;
  name: string;
}

const namesIn = perApplication((_runtime, language: string) => {
  const names = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
  const collator = new Intl.Collator(language);
  const named = countryTuples.map(([name, code]): [string, string] => [code, names.of(code) ?? name]);
  return new Map(named.sort(([, first], [, second]) => collator.compare(first, second)));
});

const regionsByCountry = cachedValue([REGION_TAG], async () => {
  const byCountry = new Map<string, Region[]>();
  for (const region of await db().region.findMany({ orderBy: { name: 'asc' } })) {
    const siblings = byCountry.get(region.countryCode) ?? [];
    siblings.push(region);
    byCountry.set(region.countryCode, siblings);
  }
  return byCountry;
});

/** Every country, named and sorted in the current locale. @api */
export function countries(store?: StoreView): Country[] {
  const needRegion = configList('general/region/state_required', store);
  const needNoPostcode = configList('general/country/optional_zip_countries', store);
  return [...namesIn(currentLanguageTag())].map(([code, name]) => ({
    code,
    name,
    isRegionRequired: needRegion.includes(code),
    isPostcodeRequired: !needNoPostcode.includes(code),
  }));
}

/** The countries that the store view sells to: all of them until the merchant chooses some. @api */
export function allowedCountries(store?: StoreView): Country[] {
  const allowed = new Set(configList('general/country/allow', store));
  return countries(store).filter(({ code }) => allowed.size === 0 || allowed.has(code));
}

/** An unknown code is given back as it is. @api */
export function countryName(code: string): string {
  return namesIn(currentLanguageTag()).get(code) ?? code;
}

/** @api */
export function defaultCountry(store?: StoreView): string {
  return configValue('general/country/default', store) || 'US';
}

/** @api */
export async function regionsOf(countryCode: string): Promise<readonly Region[]> {
  return (await regionsByCountry()).get(countryCode) ?? [];
}

/** @api */
export async function allRegions(): Promise<Region[]> {
  return [...(await regionsByCountry()).values()].flat();
}

/** A number is an id. Text is a code or a name, in any case, or else an id. @api */
export async function findRegion(countryCode: string, key: string | number): Promise<Region | undefined> {
  const regions = await regionsOf(countryCode);
  const text = typeof key === 'string' ? key.trim().toLowerCase() : undefined;
  const named = regions.find(({ code, name }) => code.toLowerCase() === text || name.toLowerCase() === text);
  return named ?? regions.find(({ id }) => id === Number(key));
}
