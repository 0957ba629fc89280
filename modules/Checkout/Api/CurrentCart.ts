import type { Cart } from '#modules/Quote/Api/Cart';
import type { Totals } from '#modules/Quote/Api/Totals';
import type { Order } from '#modules/Sales/Api/Order';

/** @api */
export interface PricedCart {
  cart: Cart;
  totals: Totals;
}

/** The visitor's cart on the current website. It follows their store view, customer group and currency. @api */
export abstract class CurrentCart {
  abstract find(): Promise<Cart | undefined>;
  abstract findOrCreate(): Promise<Cart>;
  /** For blocks and sections: worked out once in a request. Undefined when there is nothing in the cart. */
  abstract priced(): Promise<PricedCart | undefined>;
  /** Makes another cart the visitor's, as signing in does, or none. */
  abstract replace(cart: Cart | null): Promise<void>;
  /** The order that the visitor's last cart became. */
  abstract lastOrder(): Promise<Order | undefined>;
}
