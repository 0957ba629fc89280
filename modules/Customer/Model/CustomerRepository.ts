import { z } from 'zod';
import { currentStore } from '#framework/context';
import { db, isUniqueViolation, transaction } from '#framework/db';
import { lazy, type Deps } from '#framework/di';
import { FieldError, NotFoundError } from '#framework/error';
import { dispatch } from '#framework/event';
import { parseInput, type SearchCriteria, type SearchResults } from '#framework/webapi';
import { noteChange } from '#modules/Backend/Api/changes';
import { CustomerGroups, GUEST_GROUP_ID } from '#modules/CustomerGroup/Api/CustomerGroups';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { Stores, type Store } from '#modules/Store/Api/Stores';
import { CUSTOMER, Customers, type Customer, type CustomerEvent, type CustomerInput } from '../Api/Customers';
import { checkedEmail, lineOfText } from '../Api/postalAddress';
import { lockCustomer, readCustomers, searchCustomers } from './customerRows';
import { defaultGroupId } from './defaultGroupId';
import { EmailTakenError } from './EmailTakenError';
import { revokeGroupCookies } from './groupCookie';
import PersonalDataPool from './PersonalDataPool';

const MAX_ID = 2 ** 31 - 1;

const personSchema = z.object({
  prefix: lineOfText.default(''),
  firstname: lineOfText.min(1),
  middlename: lineOfText.default(''),
  lastname: lineOfText.min(1),
  suffix: lineOfText.default(''),
  isConfirmed: z.boolean().default(true),
});

export default class CustomerRepository extends Customers {
  static inject = {
    values: EntityValues,
    groups: CustomerGroups,
    stores: Stores,
    personalData: lazy(PersonalDataPool),
  };

  constructor(private readonly deps: Deps<typeof CustomerRepository>) {
    super();
  }

  async get(id: number): Promise<Customer> {
    const customer = await this.find(id);
    if (customer) return customer;
    const parameters = { fieldName: 'customerId', fieldValue: id };
    throw new NotFoundError('No such entity with %fieldName = %fieldValue', parameters);
  }

  async find(id: number): Promise<Customer | undefined> {
    return Math.abs(id) <= MAX_ID ? (await readCustomers({ id }))[0] : undefined;
  }

  async findByEmail(email: string, websiteId = currentStore().websiteId): Promise<Customer | undefined> {
    if (!lineOfText.safeParse(email).success) return undefined;
    return (await readCustomers({ email: email.trim().toLowerCase(), websiteId }))[0];
  }

  getList(criteria: SearchCriteria = {}): Promise<SearchResults<Customer>> {
    return searchCustomers(criteria);
  }

  save(input: CustomerInput): Promise<Customer> {
    return transaction(async () => {
      const before = input.id === undefined ? undefined : await this.lock(input.id);
      const id = await this.writeRow(input, before);
      const errors = await this.deps.values.write(CUSTOMER, [{ entityId: id, attributes: input.attributes }]);
      if (errors.has(id)) throw errors.get(id);
      const customer = await this.get(id);
      if (before && before.groupId !== customer.groupId) await revokeGroupCookies(before.groupId);
      await dispatch<CustomerEvent>('customer_save_after', { customer, before });
      // The log outlives the account, so it gets no personal data.
      const logged = (state?: Customer): object | undefined => state && { groupId: state.groupId };
      await noteChange({ entity: CUSTOMER, id, before: logged(before), after: logged(customer) });
      return customer;
    });
  }

  delete(id: number): Promise<void> {
    return transaction(async () => {
      const customer = await this.lock(id);
      await dispatch<CustomerEvent>('customer_delete_before', { customer });
      await this.deps.personalData.erase(customer);
      await this.deps.values.delete(CUSTOMER, [id]);
      await db().customer.delete({ where: { id } });
      await revokeGroupCookies(customer.groupId);
      await noteChange({ entity: CUSTOMER, id, before: { groupId: customer.groupId } });
    });
  }

  private async lock(id: number): Promise<Customer> {
    await this.get(id);
    await lockCustomer(id);
    return this.get(id);
  }

  private async writeRow(input: CustomerInput, before: Customer | undefined): Promise<number> {
    const given = Object.fromEntries(Object.entries(input).filter(([, value]) => value !== undefined));
    const person = parseInput(personSchema, { ...before, ...given });
    const email = checkedEmail(input.email ?? before?.email).toLowerCase();
    const store = before && !input.storeId ? undefined : await this.storeOf(input.storeId);
    const websiteId = before?.websiteId ?? store?.websiteId ?? 0;
    if (store && store.websiteId !== websiteId) {
      throw new FieldError('storeId', 'A customer cannot move to a store view of another website.');
    }
    const groupId = await this.checkedGroup(
      input.groupId ?? before?.groupId ?? (await defaultGroupId(store)),
    );
    const data = { ...person, email, websiteId, groupId, storeId: store?.id, updatedAt: new Date() };
    const credentialVersion = { increment: Number(email !== before?.email) };
    const write = before
      ? db().customer.update({ where: { id: before.id }, data: { ...data, credentialVersion } })
      : db().customer.create({ data });
    const { id } = await write.catch((error: unknown) => {
      throw isUniqueViolation(error) ? new EmailTakenError() : error;
    });
    return id;
  }

  private storeOf(storeId: number | undefined): Promise<Store> {
    const id = storeId || currentStore().id;
    return id ? this.deps.stores.get(id) : this.deps.stores.getDefault();
  }

  private async checkedGroup(id: number): Promise<number> {
    const exists = (await this.deps.groups.list()).some((group) => group.id === id);
    if (exists && id !== GUEST_GROUP_ID) return id;
    throw new FieldError('groupId', 'A customer cannot be in the group with the id %1.', id);
  }
}
