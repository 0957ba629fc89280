import type { UserError } from '#framework/error';
import type { AddressInput } from './CustomerAddresses';
import type { CustomerInput } from './Customers';

/** Matched by its email address on the website. What is left out stays as it is. @api */
export interface ImportedCustomer extends Omit<CustomerInput, 'id'> {
  email: string;
  /** For a row without `storeId`. The default is the default website. */
  websiteId?: number;
  /** Magento's `<hex>:<salt>:<version>…`, or an exported one. It never overwrites a password that was used here. */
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
