import type { Cart } from '#modules/Quote/Api/Cart';
import type { Totals } from '#modules/Quote/Api/Totals';
import type { PaymentMethod } from './PaymentMethod';

/** A method as the current store view offers it. @api */
export interface OfferedMethod {
  code: string;
  title: string;
  instructions: string;
  method: PaymentMethod;
}

/** @api */
export abstract class PaymentMethods {
  /** Finds a method that is switched off too, as old orders need. */
  abstract find(code: string): PaymentMethod | undefined;
  /** Those that are switched on in the current store view. */
  abstract active(): OfferedMethod[];
  /** Those that can pay for this cart. */
  abstract availableFor(cart: Cart, totals: Totals): Promise<OfferedMethod[]>;
  /** The one that the cart has chosen. @throws UserError if it has none, or that one cannot pay for it. */
  abstract chosenFor(cart: Cart, totals: Totals): Promise<OfferedMethod>;
}
