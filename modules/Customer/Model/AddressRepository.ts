import { db, transaction } from '#framework/db';
import { FieldError, NotFoundError, UserError } from '#framework/error';
import { parseInput } from '#framework/webapi';
import { countries } from '#modules/Directory/Api/countries';
import type { CustomerAddress as Row } from '#prisma';
import { CustomerAddresses, type AddressInput, type CustomerAddress } from '../Api/CustomerAddresses';
import {
  isSameAddress,
  missingAddressField,
  normalizeAddress,
  postalAddressSchema,
} from '../Api/postalAddress';
import type { PostalAddress } from '../Api/postalAddress';
import { lockCustomer } from './customerRows';

const MAX_ADDRESSES = 200;
export const DEFAULT_FLAGS = ['isDefaultBilling', 'isDefaultShipping'] as const;

type Columns = Omit<Row, 'id' | 'customerId'>;

function toAddress(row: Row): CustomerAddress {
  return Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)) as CustomerAddress;
}

async function checkedColumns(input: AddressInput): Promise<Columns> {
  const address = await normalizeAddress(parseInput(postalAddressSchema, input));
  const country = countries().find(({ code }) => code === address.countryId);
  const missing = await missingAddressField(address, country);
  if (missing) throw new FieldError(missing.field, 'The address needs a valid "%1".', missing.label);
  const names = Object.keys(postalAddressSchema.shape) as (keyof PostalAddress)[];
  return Object.fromEntries(
    names.map((name) => [name, address[name] || null]),
  ) as Partial<Columns> as Columns;
}

export default class AddressRepository extends CustomerAddresses {
  async list(customerId: number): Promise<CustomerAddress[]> {
    const rows = await db().customerAddress.findMany({ where: { customerId }, orderBy: { id: 'asc' } });
    return rows.map(toAddress);
  }

  async get(customerId: number, id: number): Promise<CustomerAddress> {
    const address = (await this.list(customerId)).find((candidate) => candidate.id === id);
    if (!address) throw new NotFoundError('This address is not in the address book.');
    return address;
  }

  save(customerId: number, input: AddressInput): Promise<CustomerAddress> {
    return transaction(async () => {
      await lockCustomer(customerId);
      const before = input.id === undefined ? undefined : await this.get(customerId, input.id);
      const data = await checkedColumns(input);
      const count = await db().customerAddress.count({ where: { customerId } });
      if (!before && count >= MAX_ADDRESSES) {
        throw new UserError('An address book holds at most %1 addresses.', MAX_ADDRESSES);
      }
      for (const flag of DEFAULT_FLAGS) {
        data[flag] = count === 0 || (input[flag] ?? before?.[flag] ?? false);
        if (!data[flag]) continue;
        await db().customerAddress.updateMany({ where: { customerId }, data: { [flag]: false } });
      }
      const write = before
        ? db().customerAddress.update({ where: { id: before.id }, data })
        : db().customerAddress.create({ data: { ...data, customerId } });
      return toAddress(await write);
    });
  }

  remember(customerId: number, input: AddressInput): Promise<CustomerAddress> {
    return transaction(async () => {
      await lockCustomer(customerId);
      const address = await normalizeAddress(input);
      const known = (await this.list(customerId)).find((saved) => isSameAddress(saved, address));
      return known ?? this.save(customerId, { ...input, id: undefined });
    });
  }

  replace(customerId: number, addresses: readonly AddressInput[]): Promise<void> {
    return transaction(async () => {
      await lockCustomer(customerId);
      for (const { id } of await this.list(customerId)) {
        if (!addresses.some((kept) => kept.id === id)) await this.delete(customerId, id);
      }
      for (const [index, address] of addresses.entries()) {
        await this.save(customerId, address).catch((error: unknown) => {
          if (!(error instanceof FieldError)) throw error;
          throw new FieldError(`addresses.${index}.${error.field}`, error.phrase, ...error.parameters);
        });
      }
    });
  }

  async delete(customerId: number, id: number): Promise<void> {
    await this.get(customerId, id);
    await db().customerAddress.deleteMany({ where: { id, customerId } });
  }
}
