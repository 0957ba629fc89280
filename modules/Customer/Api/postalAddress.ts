import { z } from 'zod';
import { FieldError } from '#framework/error';
import { __ } from '#framework/i18n';
import { countryName, findRegion, regionsOf, type Country } from '#modules/Directory/Api/countries';

/** One line of text from a shopper. @api */
export const lineOfText = z
  .string()
  .trim()
  .max(255)
  .regex(/^[^\p{Cc}\p{Surrogate}]*$/u, 'expected one line of text');

/** Every field is optional, since an estimate needs only a country. @see missingAddressField @api */
export const postalAddressSchema = z
  .object({
    prefix: lineOfText,
    firstname: lineOfText,
    middlename: lineOfText,
    lastname: lineOfText,
    suffix: lineOfText,
    company: lineOfText,
    street: z.array(lineOfText).max(4),
    city: lineOfText,
    region: lineOfText,
    // Forms send an empty choice as ''.
    regionId: z.number().int().min(0).max(2_147_483_647).catch(0),
    regionCode: lineOfText,
    postcode: lineOfText,
    countryId: lineOfText.toUpperCase(),
    telephone: lineOfText,
    fax: lineOfText,
    vatId: lineOfText,
  })
  .partial();

/** @api */
export type PostalAddress = z.infer<typeof postalAddressSchema>;

/** The fields that every complete address has. @api */
export type RequiredAddressFields = Required<
  Pick<PostalAddress, 'firstname' | 'lastname' | 'street' | 'city' | 'countryId'>
>;

/** Gives a known region its id, code and name, whichever of them was sent, and drops empty street lines. @api */
export async function normalizeAddress<Address extends PostalAddress>(address: Address): Promise<Address> {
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

/** The first field that a normalised address lacks, going by its country's rules. */
export async function missingAddressField(
  address: PostalAddress,
  country: Country | undefined,
): Promise<{ field: keyof PostalAddress; label: string } | undefined> {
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
  const missing = requirements.find(([, , value]) => !value);
  return missing && { field: missing[0], label: missing[1] };
}

/** Whether two addresses would print the same. @api */
export function isSameAddress(first: PostalAddress, second: PostalAddress): boolean {
  return addressLines(first).join('\n') === addressLines(second).join('\n');
}

/** An address as the lines of an envelope. @api */
export function addressLines(address: PostalAddress): string[] {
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

/** @throws FieldError @api */
export function checkedEmail(given: string | null | undefined): string {
  const email = given?.trim() ?? '';
  const schema = z.email({ pattern: z.regexes.html5Email }).max(254).regex(/@.+\./);
  if (!schema.safeParse(email).success) throw new FieldError('email', 'Enter a valid email address.');
  return email;
}
