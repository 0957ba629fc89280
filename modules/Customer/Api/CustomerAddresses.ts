import type { PostalAddress, RequiredAddressFields } from './postalAddress';

/** @api */
export type CustomerAddress = PostalAddress &
  RequiredAddressFields & {
    id: number;
    customerId: number;
    isDefaultBilling: boolean;
    isDefaultShipping: boolean;
  };

/** The whole address. Without an id it is a new one. A default flag that is left out stays as it is. @api */
export type AddressInput = PostalAddress &
  Partial<Pick<CustomerAddress, 'id' | 'isDefaultBilling' | 'isDefaultShipping'>>;

/** Address books. Every call names the owner, and another customer's address is not found. @api */
export abstract class CustomerAddresses {
  /** Oldest first. */
  abstract list(customerId: number): Promise<CustomerAddress[]>;
  /** @throws NotFoundError */
  abstract get(customerId: number, id: number): Promise<CustomerAddress>;
  /** A customer's first address becomes both defaults. @throws FieldError, NotFoundError */
  abstract save(customerId: number, address: AddressInput): Promise<CustomerAddress>;
  /** Adds an address unless the book has one that prints the same. Its `id` is ignored. @throws FieldError */
  abstract remember(customerId: number, address: AddressInput): Promise<CustomerAddress>;
  /** Makes these the whole book. A `FieldError` blames `addresses.<index>.<field>`. */
  abstract replace(customerId: number, addresses: readonly AddressInput[]): Promise<void>;
  /** @throws NotFoundError */
  abstract delete(customerId: number, id: number): Promise<void>;
}
