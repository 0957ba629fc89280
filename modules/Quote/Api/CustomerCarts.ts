import type { Customer } from '#modules/Customer/Api/Customers';
import type { Cart } from './Cart';

/** A customer has one open cart, shared by all their devices. It follows their group and email address. @api */
export abstract class CustomerCarts {
  abstract find(customer: Customer): Promise<Cart | undefined>;
  /** `values` are for a new cart. */
  abstract findOrCreate(customer: Customer, values?: Partial<Cart>): Promise<Cart>;
  /** Makes an open cart theirs, and moves into it what their cart held so far. @throws NotFoundError */
  abstract adopt(cartId: number, customer: Customer): Promise<Cart>;
}
