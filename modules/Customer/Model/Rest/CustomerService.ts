import { z } from 'zod';
import { db, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError, NotFoundError } from '#framework/error';
import { searchCriteriaInput, searchResultsSchema } from '#framework/webapi';
import type { SearchCriteria, SearchResults } from '#framework/webapi';
import { CustomerAddresses, type CustomerAddress } from '../../Api/CustomerAddresses';
import { Customers } from '../../Api/Customers';
import AccountMail from '../AccountMail';
import { hashPassword, storePassword } from '../passwords';
import { customerAttributes } from '../shopperAttributes';
import { storeOfWebsite } from '../storeOfWebsite';
import { addressInputs, addressPayload, addressPayloadSchema, customerInput } from './payloads';
import {
  customerPayload,
  customerPayloadSchema,
  type AddressPayload,
  type CustomerPayload,
} from './payloads';

const byCustomer = z.object({ customerId: z.int32() });
const byAddress = z.object({ addressId: z.int32() });

/** What a merchant's integration does with customers. */
export default class CustomerService {
  static inject = { customers: Customers, addresses: CustomerAddresses, mail: AccountMail };
  static schemas = {
    get: { input: byCustomer, output: customerPayloadSchema },
    search: { input: searchCriteriaInput, output: searchResultsSchema(customerPayloadSchema) },
    update: { input: byCustomer.extend({ customer: customerPayloadSchema }), output: customerPayloadSchema },
    delete: { input: byCustomer, output: z.boolean() },
    getBillingAddress: { input: byCustomer, output: addressPayloadSchema.optional() },
    getShippingAddress: { input: byCustomer, output: addressPayloadSchema.optional() },
    getAddress: { input: byAddress, output: addressPayloadSchema },
    deleteAddress: { input: byAddress, output: z.boolean() },
  };

  constructor(private readonly deps: Deps<typeof CustomerService>) {}

  async get(customerId: number): Promise<CustomerPayload> {
    return customerPayload(await this.deps.customers.get(customerId), await customerAttributes());
  }

  async search(criteria: SearchCriteria): Promise<SearchResults<CustomerPayload>> {
    const results = await this.deps.customers.getList(criteria);
    const shown = await customerAttributes();
    return {
      ...results,
      items: await Promise.all(results.items.map((item) => customerPayload(item, shown))),
    };
  }

  /** Without a password, the customer is mailed a link to choose one. */
  async create(payload: CustomerPayload, password?: string): Promise<CustomerPayload> {
    const { customers, mail } = this.deps;
    const passwordHash = password === undefined ? undefined : await hashPassword(password);
    const storeId = payload.storeId || (await this.storeIdOf(payload.websiteId));
    return transaction(async () => {
      const customer = await customers.save({ ...customerInput(payload), storeId });
      if (passwordHash) await storePassword(customer.id, passwordHash);
      await (passwordHash ? mail.welcome(customer) : mail.invitation(customer));
      await this.deps.addresses.replace(customer.id, addressInputs(payload.addresses ?? []));
      return this.get(customer.id);
    });
  }

  update(id: number, payload: CustomerPayload): Promise<CustomerPayload> {
    return transaction(async () => {
      await this.deps.customers.save({ ...customerInput(payload), id });
      if (payload.addresses) await this.deps.addresses.replace(id, addressInputs(payload.addresses));
      return this.get(id);
    });
  }

  async delete(customerId: number): Promise<boolean> {
    await this.deps.customers.delete(customerId);
    return true;
  }

  async getBillingAddress(customerId: number): Promise<AddressPayload | undefined> {
    return (await this.get(customerId)).addresses?.find((address) => address.defaultBilling);
  }

  async getShippingAddress(customerId: number): Promise<AddressPayload | undefined> {
    return (await this.get(customerId)).addresses?.find((address) => address.defaultShipping);
  }

  async getAddress(addressId: number): Promise<AddressPayload> {
    return addressPayload(await this.addressOfAnybody(addressId));
  }

  async deleteAddress(addressId: number): Promise<boolean> {
    await this.deps.addresses.delete((await this.addressOfAnybody(addressId)).customerId, addressId);
    return true;
  }

  private async addressOfAnybody(id: number): Promise<CustomerAddress> {
    const row = await db().customerAddress.findUnique({ where: { id }, select: { customerId: true } });
    if (row) return this.deps.addresses.get(row.customerId, id);
    const parameters = { fieldName: 'addressId', fieldValue: id };
    throw new NotFoundError('No such entity with %fieldName = %fieldValue', parameters);
  }

  private async storeIdOf(websiteId: number | undefined): Promise<number | undefined> {
    if (!websiteId) return undefined;
    const store = await storeOfWebsite(websiteId);
    if (!store) throw new FieldError('websiteId', 'No store view belongs to the website %1.', websiteId);
    return store.id;
  }
}
