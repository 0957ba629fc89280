import { z } from 'zod';
import { resolve } from '#framework/context';
import type { Attribute } from '#modules/Eav/Api/attribute';
import { CustomerAddresses, type AddressInput, type CustomerAddress } from '../../Api/CustomerAddresses';
import type { Customer, CustomerInput } from '../../Api/Customers';
import { postalAddressSchema } from '../../Api/postalAddress';

/** Attributes that Magento sends as fields of the customer. */
const FIELD_ATTRIBUTES = ['dob', 'gender', 'taxvat'] as const;

export const addressPayloadSchema = postalAddressSchema
  .omit({ regionCode: true })
  .extend({
    id: z.int32(),
    customerId: z.int32(),
    region: postalAddressSchema.pick({ region: true, regionCode: true, regionId: true }),
    defaultBilling: z.boolean(),
    defaultShipping: z.boolean(),
  })
  .partial();
export type AddressPayload = z.infer<typeof addressPayloadSchema>;

export const customerPayloadSchema = z
  .object({
    id: z.int32(),
    groupId: z.int32(),
    defaultBilling: z.string(),
    defaultShipping: z.string(),
    createdAt: z.date(),
    updatedAt: z.date(),
    email: z.string(),
    prefix: z.string(),
    firstname: z.string(),
    middlename: z.string(),
    lastname: z.string(),
    suffix: z.string(),
    dob: z.string(),
    gender: z.number(),
    taxvat: z.string(),
    storeId: z.int32(),
    websiteId: z.int32(),
    addresses: z.array(addressPayloadSchema),
    customAttributes: z.array(z.object({ attributeCode: z.string(), value: z.unknown() })),
  })
  .partial();
export type CustomerPayload = z.infer<typeof customerPayloadSchema>;

export function addressPayload(address: CustomerAddress): AddressPayload {
  const { region, regionCode, regionId = 0, isDefaultBilling, isDefaultShipping } = address;
  return {
    ...address,
    regionId,
    region: { region, regionCode, regionId },
    defaultBilling: isDefaultBilling || undefined,
    defaultShipping: isDefaultShipping || undefined,
  };
}

export function addressInputs(payloads: readonly AddressPayload[]): AddressInput[] {
  return payloads.map(({ region, defaultBilling, defaultShipping, ...address }) => ({
    ...address,
    id: address.id || undefined,
    region: region?.region,
    regionCode: region?.regionCode,
    regionId: address.regionId || region?.regionId,
    isDefaultBilling: defaultBilling,
    isDefaultShipping: defaultShipping,
  }));
}

/** With the values of `shown` attributes only. */
export async function customerPayload(
  customer: Customer,
  shown: readonly Attribute[],
): Promise<CustomerPayload> {
  const addresses = await resolve(CustomerAddresses).list(customer.id);
  const texts = shown.flatMap(({ code }): [string, string][] => {
    const value = customer.attributes[code] ?? null;
    return value === null ? [] : [[code, String(typeof value === 'boolean' ? Number(value) : value)]];
  });
  const { dob, gender, taxvat, ...custom } = Object.fromEntries(texts);
  return {
    ...customer,
    prefix: customer.prefix || undefined,
    middlename: customer.middlename || undefined,
    suffix: customer.suffix || undefined,
    storeId: customer.storeId ?? 0,
    dob,
    taxvat,
    gender: gender ? Number(gender) : undefined,
    defaultBilling: addresses.find((address) => address.isDefaultBilling)?.id.toString(),
    defaultShipping: addresses.find((address) => address.isDefaultShipping)?.id.toString(),
    addresses: addresses.map(addressPayload),
    customAttributes: Object.entries(custom).map(([attributeCode, value]) => ({ attributeCode, value })),
  };
}

export function customerInput(payload: CustomerPayload): CustomerInput {
  const { email, prefix, firstname, middlename, lastname, suffix, groupId, storeId } = payload;
  const values = new Map(payload.customAttributes?.map(({ attributeCode, value }) => [attributeCode, value]));
  for (const code of FIELD_ATTRIBUTES) {
    if (payload[code] !== undefined) values.set(code, payload[code] || null);
  }
  const attributes = Object.fromEntries(values);
  return { email, prefix, firstname, middlename, lastname, suffix, groupId, storeId, attributes };
}
