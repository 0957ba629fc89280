import type { Address, AddressForm, Country } from '../types';

const FORM_FIELDS = ['firstname', 'lastname', 'company', 'street', 'city', 'region', 'postcode', 'telephone'];

function countryOf(code: unknown): Country | undefined {
  return window.checkoutConfig.countries.find((country) => country.value === code);
}

/** @api */
export default {
  countryOf,

  formAddressDataToQuoteAddress(form: AddressForm): Address {
    const {
      country_id: countryId,
      region_id: regionId,
      region: typedRegion,
      street,
      ...rest
    } = structuredClone(form);
    const regions = countryOf(countryId)?.regions ?? [];
    const region = regions.find(({ value }) => value === String(regionId));
    return {
      ...rest,
      countryId: String(countryId ?? ''),
      regionId: region?.value,
      region: regions.length > 0 ? region?.label : String(typedRegion ?? ''),
      street: Object.values((street ?? []) as string[]).filter(Boolean),
    };
  },

  quoteAddressToFormAddressData(address: Address): AddressForm {
    const regionId = address.regionId ? String(address.regionId) : '';
    const form = Object.fromEntries(FORM_FIELDS.map((name) => [name, address[name]]));
    const isListed = Boolean(countryOf(address.countryId)?.regions.length);
    return {
      ...form,
      country_id: address.countryId,
      region_id: regionId,
      region: isListed ? '' : address.region,
    };
  },

  /** On one line. */
  describe({
    firstname,
    lastname,
    company,
    street = [],
    city,
    region,
    postcode,
    countryId,
  }: Address): string {
    const words = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(' ');
    const parts = [words(firstname, lastname), company, ...street, city, words(region, postcode)];
    return [...parts, countryOf(countryId)?.label].filter(Boolean).join(', ');
  },
};
