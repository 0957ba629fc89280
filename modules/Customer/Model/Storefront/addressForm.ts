import { requestSlot } from '#framework/context';
import type { HttpRequest } from '#framework/http';
import type { AddressInput, CustomerAddress } from '../../Api/CustomerAddresses';

export const editedAddress = requestSlot<CustomerAddress>('edited address');

export function formValuesOf(address: AddressInput): Record<string, unknown> {
  return {
    ...address,
    country_id: address.countryId,
    region_id: String(address.regionId ?? ''),
    default_billing: address.isDefaultBilling ? '1' : '',
    default_shipping: address.isDefaultShipping ? '1' : '',
  };
}

/** Bracketed names arrive as a list or, if they are numbered, as an object. */
export function submittedList(value: unknown): string[] {
  const entries = typeof value === 'object' && value !== null ? Object.values(value) : [value];
  return entries.filter((entry) => typeof entry === 'string');
}

export function submittedAddress(request: HttpRequest): AddressInput {
  return {
    firstname: request.param('firstname'),
    lastname: request.param('lastname'),
    company: request.param('company'),
    street: submittedList(request.body['street']),
    city: request.param('city'),
    region: request.param('region'),
    regionId: request.idParam('region_id'),
    regionCode: undefined,
    postcode: request.param('postcode'),
    countryId: request.param('country_id'),
    telephone: request.param('telephone'),
    isDefaultBilling: request.param('default_billing') === '1',
    isDefaultShipping: request.param('default_shipping') === '1',
  };
}
