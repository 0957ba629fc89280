import { FieldError } from '#framework/error';
import {
  missingAddressField,
  normalizeAddress,
  type RequiredAddressFields,
} from '#modules/Customer/Api/postalAddress';
import { allowedCountries, countryName } from '#modules/Directory/Api/countries';
import type { CartAddress } from './Cart';

export { addressLines, checkedEmail, normalizeAddress } from '#modules/Customer/Api/postalAddress';

/** An address that an order can go to. @api */
export type CompleteAddress = CartAddress & RequiredAddressFields;

/** Normalises an address and checks it for the current store view. @throws FieldError @api */
export async function completeAddress(
  given: CartAddress | null | undefined,
  use: 'shippingAddress' | 'billingAddress',
): Promise<CompleteAddress> {
  const address = await normalizeAddress<CartAddress>(given ?? {});
  const country = allowedCountries().find(({ code }) => code === address.countryId);
  if (address.countryId && !country) {
    throw new FieldError(
      `${use}.countryId`,
      'We do not accept orders for %1.',
      countryName(address.countryId),
    );
  }
  const missing = await missingAddressField(address, country);
  if (!missing) return address as CompleteAddress;
  const phrase =
    use === 'shippingAddress'
      ? 'The shipping address needs a valid "%1".'
      : 'The billing address needs a valid "%1".';
  throw new FieldError(`${use}.${missing.field}`, phrase, missing.label);
}
