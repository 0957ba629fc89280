import { z } from 'zod';
import { FieldError } from '#framework/error';
import { __ } from '#framework/i18n';
import { allowedCountries, countryName, findRegion, regionsOf } from '#modules/Directory/Api/countries';
import type { CartAddress } from './Cart';

/** An address that an order can go to. @api */
export type CompleteAddress = CartAddress &
  Required<Pick<CartAddress, 'firstname' | 'lastname' | 'street' | 'city' | 'countryId'>>;

/** Gives a known region its id, code and name, whichever of them was sent, and drops empty street lines. @api */
export async function normalizeAddress(address: CartAddress): Promise<CartAddress> {
  const { regionId, regionCode, region: regionText, countryId, street } = address;
  const given = regionId || regionCode || regionText;
  const region = countryId && given ? await findRegion(countryId, given) : undefined;
  return {
    ...address,
    street: street?.filter(Boolean),
    regionId: region?.id,
    regionCode: region?.code,
    region: region?.name ?? (regionText || regionCode || undefined),
  };
}

/** Normalises an address and checks it for the current store view. @throws FieldError @api */
export async function completeAddress(
  given: CartAddress | null | undefined,
  use: 'shippingAddress' | 'billingAddress',
): Promise<CompleteAddress> {
  const address = await normalizeAddress(given ?? {});
  const country = allowedCountries().find(({ code }) => code === address.countryId);
  if (address.countryId && !country) {
    throw new FieldError(
      `${use}.countryId`,
      'We do not accept orders for %1.',
      countryName(address.countryId),
    );
  }

  const hasRegionList = country && (await regionsOf(country.code)).length > 0;
  const region = hasRegionList ? address.regionId : address.region;
  const requirements = [
    ['firstname', __('First name'), address.firstname],
    ['lastname', __('Last name'), address.lastname],
    ['street', __('Address'), address.street?.[0]],
    ['city', __('City'), address.city],
    ['countryId', __('Country'), country],
    ['regionId', __('State / Province'), !country?.isRegionRequired || region],
    ['postcode', __('Postal code'), !country?.isPostcodeRequired || address.postcode],
  ] as const;
  const [field, label] = requirements.find(([, , value]) => !value) ?? [];
  if (!field || !label) return address as CompleteAddress;

  const phrase =
    use === 'shippingAddress'
      ? 'The shipping address needs a valid "%1".'
      : 'The billing address needs a valid "%1".';
  throw new FieldError(`${use}.${field}`, phrase, label);
}

/** @throws FieldError @api */
export function checkedEmail(given: string | null | undefined): string {
  const email = given?.trim() ?? '';
  const schema = z.email({ pattern: z.regexes.html5Email }).max(254).regex(/@.+\./);
  if (!schema.safeParse(email).success) throw new FieldError('email', 'Enter a valid email address.');
  return email;
}

/** An address as the lines of an envelope. @api */
export function addressLines(address: CartAddress): string[] {
  const join = (parts: (string | undefined)[], separator: string): string =>
    parts.filter(Boolean).join(separator);
  const { prefix, firstname, middlename, lastname, suffix, city, region, postcode, countryId } = address;
  const lines = [
    join([prefix, firstname, middlename, lastname, suffix], ' '),
    address.company,
    ...(address.street ?? []),
    join([city, join([region, postcode], ' ')], ', '),
    countryId && countryName(countryId),
    address.telephone,
  ];
  return lines.filter((line): line is string => Boolean(line));
}
