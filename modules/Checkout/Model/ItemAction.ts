import type { Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import { CartItems, type CartItemChange } from '#modules/Quote/Api/CartItems';
import { CartAction } from '../Api/CartAction';
import { CurrentCart } from '../Api/CurrentCart';

/** A form that changes items which are already in the visitor's cart. */
export abstract class ItemAction extends CartAction {
  static inject = { current: CurrentCart, items: CartItems };
  declare protected readonly deps: Deps<typeof ItemAction>;

  protected async update(changes: readonly CartItemChange[]): Promise<undefined> {
    const cart = await this.deps.current.find();
    if (!cart) throw new NotFoundError('This item is no longer in the cart.');
    await this.deps.items.update(cart.id, changes);
    return undefined;
  }
}
