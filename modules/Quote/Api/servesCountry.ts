import { configFlag, configValue } from '#framework/config';

/** Whether a carrier's or payment method's settings, under a path such as `carriers/flatrate`, admit a country. */
export function servesCountry(settingsPath: string, restrictionField: string, countryId: string): boolean {
  if (!configFlag(`${settingsPath}/${restrictionField}`)) return true;
  return (configValue(`${settingsPath}/specificcountry`) ?? '').split(',').includes(countryId);
}
