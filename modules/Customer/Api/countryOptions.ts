import { allowedCountries, regionsOf } from '#modules/Directory/Api/countries';

export interface CountryOption {
  value: string;
  label: string;
  isRegionRequired: boolean;
  isPostcodeRequired: boolean;
  /** Only where one must be chosen. */
  regions: { value: string; label: string }[];
}

export function countryOptions(): Promise<CountryOption[]> {
  const options = allowedCountries().map(async ({ code, name, isRegionRequired, isPostcodeRequired }) => {
    const known = isRegionRequired ? await regionsOf(code) : [];
    const regions = known.map((region) => ({ value: String(region.id), label: region.name }));
    return { value: code, label: name, isRegionRequired, isPostcodeRequired, regions };
  });
  return Promise.all(options);
}

/** `wanted` if it is on offer, else the first that is. */
export function offeredCountry(options: readonly CountryOption[], wanted: string): string {
  return (options.find(({ value }) => value === wanted) ?? options[0])?.value ?? wanted;
}
