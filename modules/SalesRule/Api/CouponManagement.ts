import { z } from 'zod';
import { cartReferenceSchema, type CartReference } from '#modules/Quote/Api/Cart';

const byCart = z.object({ cartId: cartReferenceSchema });

/** The coupon of a cart. @api */
export abstract class CouponManagement {
  static schemas = {
    get: { input: byCart, output: z.string().nullable() },
    set: { input: byCart.extend({ couponCode: z.string() }), output: z.boolean() },
    remove: { input: byCart, output: z.boolean() },
  };

  abstract get(cartId: CartReference): Promise<string | null>;
  /**
   * Wrong guesses are limited, so call it outside a transaction.
   * @throws UserError if the code gives this cart nothing. The cart then keeps the code that it had.
   */
  abstract set(cartId: CartReference, couponCode: string): Promise<boolean>;
  abstract remove(cartId: CartReference): Promise<boolean>;
}
