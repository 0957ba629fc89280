import type { Customer, CustomerInput } from './Customers';

/** What shoppers may say about themselves. Only attributes that the storefront shows are taken. @api */
export type Profile = Omit<CustomerInput, 'id' | 'groupId' | 'storeId' | 'isConfirmed'>;

/**
 * What a shopper does with an account on the current website.
 * Guesses are counted, so call these outside a transaction.
 * @api
 */
export abstract class Accounts {
  /**
   * Gives nothing if the shop asks for confirmation: then nobody learns whether the address had an account.
   * `complete` runs in the transaction that makes the account, and only if one is made.
   */
  abstract register(
    profile: Profile,
    password: string,
    complete?: (customer: Customer) => Promise<void>,
  ): Promise<Customer | undefined>;
  /** @throws UserError that does not say which of the two is wrong. */
  abstract authenticate(email: string, password: string): Promise<Customer>;
  /** For before a grave change. @throws FieldError */
  abstract checkPassword(customer: Customer, password: string): Promise<void>;
  /**
   * A new email address or password needs the current password, and ends older sessions and tokens.
   * If the shop asks for confirmation, the address changes only when its link is followed.
   */
  abstract update(
    customer: Customer,
    profile: Profile,
    passwords?: { current?: string; next?: string },
    complete?: (customer: Customer) => Promise<void>,
  ): Promise<Customer>;
  /** Mails a link if the address has an account, and looks the same if it has none. */
  abstract requestPasswordReset(email: string): Promise<void>;
  /** Uses up the token and ends every session. It confirms the account as well. */
  abstract resetPassword(token: string, password: string): Promise<Customer>;
  /** Uses up the token of a mail that confirms a new account or a new address. */
  abstract confirm(token: string): Promise<Customer>;
}
