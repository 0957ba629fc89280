import type { SearchCriteria, SearchResults } from '#framework/webapi';
import type { AttributeValues } from '#modules/Eav/Api/attribute';

/** The EAV entity type. @api */
export const CUSTOMER = 'customer';

/** An account on one website. @api */
export interface Customer {
  id: number;
  websiteId: number;
  /** The store view whose language their mail has. Null once it is deleted. */
  storeId: number | null;
  groupId: number;
  /** In lower case. */
  email: string;
  prefix: string;
  firstname: string;
  middlename: string;
  lastname: string;
  suffix: string;
  /** False while the shop waits for them to follow the link in its mail. They cannot sign in until then. */
  isConfirmed: boolean;
  /** It rises with each new password or email address, which ends older sessions and tokens. */
  credentialVersion: number;
  signedInAt: Date | null;
  createdAt: Date;
  updatedAt: Date;
  attributes: AttributeValues;
}

type Writable = 'groupId' | 'email' | 'prefix' | 'firstname' | 'middlename' | 'lastname' | 'suffix';

/** What is left out stays as it is. A new customer needs `email`, `firstname` and `lastname`. @api */
export interface CustomerInput extends Partial<Pick<Customer, Writable | 'id' | 'isConfirmed'>> {
  /** It decides the website. The default is the current store view, or in the admin the default one. */
  storeId?: number;
  attributes?: Readonly<Record<string, unknown>>;
}

/** The data of `customer_save_after`, `customer_delete_before`, `customer_login` and the like. @api */
export interface CustomerEvent {
  customer: Customer;
  /** Only in `customer_save_after`, for a customer who is not new. */
  before?: Customer;
}

/** Trusts its caller: a shopper's input goes through `Accounts`. @api */
export abstract class Customers {
  /** @throws NotFoundError */
  abstract get(id: number): Promise<Customer>;
  abstract find(id: number): Promise<Customer | undefined>;
  /** On the current website, unless another is given. */
  abstract findByEmail(email: string, websiteId?: number): Promise<Customer | undefined>;
  /** Fields have their REST names, such as `email` and `group_id`, or are attribute codes. */
  abstract getList(criteria?: SearchCriteria): Promise<SearchResults<Customer>>;
  /** A new customer has no password and gets no mail. @throws FieldError */
  abstract save(input: CustomerInput): Promise<Customer>;
  /** Also has every `PersonalData` erase its part. */
  abstract delete(id: number): Promise<void>;
}

/** @api */
export function fullName({ prefix, firstname, middlename, lastname, suffix }: Customer): string {
  return [prefix, firstname, middlename, lastname, suffix].filter(Boolean).join(' ');
}
