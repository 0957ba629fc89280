import { randomUUID } from 'node:crypto';
import { currentStore } from '#framework/context';
import { transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { AccessDeniedError, FieldError, UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import { currentRequest } from '#framework/http';
import { rateLimited, throttled, TooManyAttemptsError } from '#modules/Backend/Api/throttle';
import { Accounts, type Profile } from '../Api/Accounts';
import { Customers, type Customer, type CustomerEvent } from '../Api/Customers';
import { checkedEmail } from '../Api/postalAddress';
import AccountMail from './AccountMail';
import { emailOfToken } from './emailChange';
import { EmailTakenError } from './EmailTakenError';
import { hashPassword, isPasswordOf, storePassword } from './passwords';
import { shopperAttributes } from './shopperAttributes';
import { spendToken } from './tokens';

/** Each is for a quarter of an hour. */
const LIMITS = { guessesPerAccount: 10, mailsPerAccount: 3, perVisitor: 50 };

function perVisitor(action: string): Record<string, number> {
  const address = currentRequest.find()?.clientNetwork ?? '';
  return { [`customer-${action}-from:${address}`]: LIMITS.perVisitor };
}

function guessLimits(email: string): Record<string, number> {
  const account = `customer-guess:${currentStore().websiteId}:${email.trim().toLowerCase()}`;
  return { [account]: LIMITS.guessesPerAccount, ...perVisitor('guess') };
}

/** Sends nothing once an address has had its share, and does not say so. */
async function mailSparingly({ id }: Customer, send: () => Promise<void>): Promise<void> {
  try {
    await rateLimited({ [`customer-mail:${id}`]: LIMITS.mailsPerAccount });
  } catch (error) {
    if (error instanceof TooManyAttemptsError) return;
    throw error;
  }
  await transaction(send);
}

/** Does the work and undoes it. Only its refusal remains. */
async function rehearse(work: () => Promise<unknown>): Promise<void> {
  const undo = new Error('The rehearsal is over.');
  try {
    await transaction(() => work().then(() => Promise.reject(undo)));
  } catch (error) {
    if (error !== undo) throw error;
  }
}

/** A new account gets every attribute, so that a required one cannot be left out. */
async function allowedPart(profile: Profile, isNew: boolean): Promise<Profile> {
  const { email, prefix, firstname, middlename, lastname, suffix } = profile;
  const given = new Map(Object.entries(profile.attributes ?? {}));
  const values = (await shopperAttributes())
    .filter(({ code }) => isNew || given.has(code))
    .map(({ code }) => [code, given.get(code) ?? null] as const);
  return { email, prefix, firstname, middlename, lastname, suffix, attributes: Object.fromEntries(values) };
}

export default class AccountManagement extends Accounts {
  static inject = { customers: Customers, mail: AccountMail };

  constructor(private readonly deps: Deps<typeof AccountManagement>) {
    super();
  }

  async register(
    profile: Profile,
    password: string,
    complete?: (customer: Customer) => Promise<void>,
  ): Promise<Customer | undefined> {
    const { customers, mail } = this.deps;
    await rateLimited(perVisitor('register'));
    const isConfirmed = !mail.confirmsAddresses();
    const passwordHash = await hashPassword(password);
    const create = async (email: string | undefined): Promise<Customer> => {
      const { id } = await customers.save({ ...(await allowedPart(profile, true)), email, isConfirmed });
      await storePassword(id, passwordHash);
      const customer = await customers.get(id);
      await complete?.(customer);
      return customer;
    };
    try {
      return await transaction(async () => {
        const customer = await create(profile.email);
        await dispatch<CustomerEvent>('customer_register_success', { customer });
        await (isConfirmed ? mail.welcome(customer) : mail.confirmation(customer));
        return isConfirmed ? customer : undefined;
      });
    } catch (error) {
      if (isConfirmed || !(error instanceof EmailTakenError)) throw error;
      // Bad input must be refused just as it would be for an address that is free.
      await rehearse(() => create(`${randomUUID()}@example.invalid`));
      const owner = await customers.findByEmail(profile.email ?? '');
      if (owner) await mailSparingly(owner, () => mail.accountExists(owner));
      return undefined;
    }
  }

  async authenticate(email: string, password: string): Promise<Customer> {
    const customer = await throttled(guessLimits(email), async () => {
      const found = await this.deps.customers.findByEmail(email);
      if ((await isPasswordOf(found?.id, password)) && found) return found;
      throw new AccessDeniedError('The email address or the password is not right.');
    });
    if (customer.isConfirmed) return customer;
    await mailSparingly(customer, () => this.deps.mail.confirmation(customer));
    throw new AccessDeniedError('Please confirm your email address first, with the link that we sent you.');
  }

  checkPassword(customer: Customer, password: string): Promise<void> {
    return throttled(guessLimits(customer.email), async () => {
      if (await isPasswordOf(customer.id, password)) return;
      throw new FieldError('currentPassword', 'Enter your current password to make this change.');
    });
  }

  async update(
    before: Customer,
    profile: Profile,
    { current = '', next }: { current?: string; next?: string } = {},
    complete?: (customer: Customer) => Promise<void>,
  ): Promise<Customer> {
    const { customers, mail } = this.deps;
    const wanted = checkedEmail(profile.email ?? before.email).toLowerCase();
    const changesEmail = wanted !== before.email;
    if (changesEmail || next !== undefined) await this.checkPassword(before, current);
    if (changesEmail) await rateLimited(perVisitor('register'));
    const passwordHash = next === undefined ? undefined : await hashPassword(next);

    const email = mail.confirmsAddresses() ? before.email : wanted;

    const saved = await transaction(async () => {
      await customers.save({ ...(await allowedPart(profile, false)), email, id: before.id });
      if (passwordHash) await storePassword(before.id, passwordHash);
      const customer = await customers.get(before.id);
      await complete?.(customer);
      if (email !== before.email) await mail.emailChanged(before, email);
      if (passwordHash) await mail.passwordChanged(customer);
      await dispatch<CustomerEvent>('customer_account_edited', { customer, before });
      return customer;
    });
    if (email !== wanted) await this.offerAddress(saved, wanted);
    return saved;
  }

  async requestPasswordReset(email: string): Promise<void> {
    await rateLimited(perVisitor('reset'));
    const customer = await this.deps.customers.findByEmail(checkedEmail(email));
    if (customer) await mailSparingly(customer, () => this.deps.mail.passwordReset(customer));
  }

  async resetPassword(token: string, password: string): Promise<Customer> {
    await rateLimited(perVisitor('reset'));
    const passwordHash = await hashPassword(password);
    return transaction(async () => {
      const owner = await spendToken(token, 'reset');
      if (!owner) throw new UserError('This link has expired or has been used. Ask for a new one.');
      await storePassword(owner.id, passwordHash);
      const customer = await this.deps.customers.save({ id: owner.id, isConfirmed: true });
      await this.deps.mail.passwordChanged(customer);
      return customer;
    });
  }

  confirm(token: string): Promise<Customer> {
    const email = emailOfToken(token);
    if (email) return this.takeAddress(token, email);
    return transaction(async () => {
      const owner = await spendToken(token, 'confirm');
      if (!owner) throw new UserError('This link has expired or has been used. Sign in to continue.');
      const customer = await this.deps.customers.save({ id: owner.id, isConfirmed: true });
      if (!owner.isConfirmed) await this.deps.mail.welcome(customer);
      return customer;
    });
  }

  /** Only the mailbox learns whether the address has an account. */
  private async offerAddress(customer: Customer, email: string): Promise<void> {
    const { customers, mail } = this.deps;
    const owner = await customers.findByEmail(email, customer.websiteId);
    if (owner) await mailSparingly(owner, () => mail.accountExists(owner));
    else await mailSparingly(customer, () => mail.newEmail(customer, email));
  }

  private takeAddress(token: string, email: string): Promise<Customer> {
    return transaction(async () => {
      const before = await spendToken(token, 'email');
      if (!before) throw new UserError('This link has expired or has been used. Sign in to continue.');
      const customer = await this.deps.customers.save({ id: before.id, email });
      await this.deps.mail.emailChanged(before, email);
      await dispatch<CustomerEvent>('customer_account_edited', { customer, before });
      return customer;
    });
  }
}
