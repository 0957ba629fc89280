import { z } from 'zod';
import type { Deps } from 'cerise-commerce/framework/di';
import { UserError } from 'cerise-commerce/framework/error';
import { cartReferenceSchema, type CartReference } from 'cerise-commerce/modules/Quote/Api/Cart';
import { Carts } from 'cerise-commerce/modules/Quote/Api/Carts';

/** The key in the extension attributes of a cart and its order. */
export const NOTE = 'example_order_note';
export const MAX_LENGTH = 500;

export default class CartNotes {
  static inject = { carts: Carts };
  static schemas = {
    save: { input: z.object({ cartId: cartReferenceSchema, note: z.string() }), output: z.boolean() },
  };

  constructor(private readonly deps: Deps<typeof CartNotes>) {}

  /** An empty note removes the earlier one. */
  async save(cartId: CartReference, note: string): Promise<boolean> {
    if (note.length > MAX_LENGTH) throw new UserError('A note can have at most %1 characters.', MAX_LENGTH);
    await this.deps.carts.change(cartId, (cart) => {
      cart.extensionAttributes[NOTE] = note.trim() || undefined;
    });
    return true;
  }
}
