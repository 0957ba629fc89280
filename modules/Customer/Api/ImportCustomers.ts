import type { UserError } from '#framework/error';
import type { AddressInput } from './CustomerAddresses';
import type { CustomerInput } from './Customers';

/** Matched by its email address on the website of `storeId`. What is left out stays as it is. @api */
export interface ImportedCustomer extends Omit<CustomerInput, 'id'> {
  email: string;
  /** Magento's `<hex>:<salt>:<version>…`. It is replaced at the first sign-in, and never overwrites a replaced one. */
  passwordHash?: string;
  /** It beats `passwordHash`. */
  password?: string;
  createdAt?: Date;
  /** Those that the book lacks are added. */
  addresses?: readonly AddressInput[];
}

/** @api */
export type ImportOutcome = { id: number; isNew: boolean } | { error: UserError };

/** Writes a batch of customers in one transaction, and sends no mail. @api */
export abstract class ImportCustomers {
  /** Gives an outcome for each row, in order. A refused row changes nothing and stops no other. */
  abstract execute(rows: readonly ImportedCustomer[]): Promise<ImportOutcome[]>;
}
