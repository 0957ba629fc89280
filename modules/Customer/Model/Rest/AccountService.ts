import { z } from 'zod';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Authorization } from '#framework/security';
import { Accounts } from '../../Api/Accounts';
import { currentCustomer } from '../../Api/currentCustomer';
import { CustomerAddresses } from '../../Api/CustomerAddresses';
import type { Customer } from '../../Api/Customers';
import { shopperAttributes } from '../shopperAttributes';
import { ownerOfToken } from '../tokens';
import CustomerService from './CustomerService';
import { addressInputs, customerInput, customerPayload, customerPayloadSchema } from './payloads';
import type { CustomerPayload } from './payloads';

const customer = customerPayloadSchema;
const done = z.boolean();

/** What shoppers do with their own accounts. */
export default class AccountService {
  static inject = {
    accounts: Accounts,
    addresses: CustomerAddresses,
    authorization: Authorization,
    merchant: CustomerService,
  };
  static schemas = {
    create: { input: z.object({ customer, password: z.string().optional() }), output: customer },
    get: { input: z.object({}), output: customer },
    update: { input: z.object({ customer, currentPassword: z.string().optional() }), output: customer },
    changePassword: {
      input: z.object({ currentPassword: z.string(), newPassword: z.string() }),
      output: done,
    },
    requestReset: { input: z.object({ email: z.string() }), output: done },
    validateResetToken: { input: z.object({ resetPasswordLinkToken: z.string() }), output: done },
    resetPassword: { input: z.object({ resetToken: z.string(), newPassword: z.string() }), output: done },
  };

  constructor(private readonly deps: Deps<typeof AccountService>) {}

  async create(payload: CustomerPayload, password?: string): Promise<CustomerPayload> {
    const { accounts, authorization, merchant } = this.deps;
    if (await authorization.isAllowed('Cerise_Customer::manage')) return merchant.create(payload, password);

    const created = await accounts.register(customerInput(payload), password ?? '', this.bookWriter(payload));
    const { email, firstname, lastname } = payload;
    return created ? customerPayload(created, await shopperAttributes()) : { email, firstname, lastname };
  }

  async get(): Promise<CustomerPayload> {
    return customerPayload(await currentCustomer(), await shopperAttributes());
  }

  async update(payload: CustomerPayload, current?: string): Promise<CustomerPayload> {
    const before = await currentCustomer();
    const saved = await this.deps.accounts.update(
      before,
      customerInput(payload),
      { current },
      this.bookWriter(payload),
    );
    return customerPayload(saved, await shopperAttributes());
  }

  async changePassword(current: string, next: string): Promise<boolean> {
    await this.deps.accounts.update(await currentCustomer(), {}, { current, next });
    return true;
  }

  async requestReset(email: string): Promise<boolean> {
    await this.deps.accounts.requestPasswordReset(email);
    return true;
  }

  async validateResetToken(token: string): Promise<boolean> {
    if (await ownerOfToken(token, 'reset')) return true;
    throw new UserError('This link has expired or has been used. Ask for a new one.');
  }

  async resetPassword(token: string, password: string): Promise<boolean> {
    await this.deps.accounts.resetPassword(token, password);
    return true;
  }

  private bookWriter({ addresses }: CustomerPayload): (owner: Customer) => Promise<void> {
    return async ({ id }) => addresses && this.deps.addresses.replace(id, addressInputs(addresses));
  }
}
