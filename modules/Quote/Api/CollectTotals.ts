import type { Cart } from './Cart';
import type { Totals } from './Totals';

/** Prices a cart, saved or not, and changes nothing. @api */
export abstract class CollectTotals {
  abstract execute(cart: Cart): Promise<Totals>;
}
