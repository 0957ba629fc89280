import type { Customer } from './Customers';

/**
 * What a module holds about a customer. Add it to the `sources` of `Cerise\Customer\Model\PersonalDataPool`,
 * in `etc/di.xml`. The item's name is its key in the download.
 * @api
 */
export interface PersonalData {
  /** Anything that survives JSON. */
  export(customer: Customer): Promise<unknown>;
  /** Runs in the transaction that deletes the customer, while they still exist. Throw a `UserError` to refuse. */
  erase?(customer: Customer): Promise<void>;
}
