import { transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import { url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { CurrentCart } from '#modules/Checkout/Api/CurrentCart';
import { AccountController } from '#modules/Customer/Api/AccountController';
import type { Customer } from '#modules/Customer/Api/Customers';
import { submitForm, succeed } from '#modules/Customer/Api/formState';
import { CartItems } from '#modules/Quote/Api/CartItems';
import { assertWishlistOn, itemsOf, removeItem } from '../../Model/wishlist';

function gone(): UserError {
  return new UserError('The product is no longer on your wish list.');
}

/** Moves an item to the cart. One that the cart refuses stays on the list. */
export default class Cart extends AccountController {
  static methods = ['POST'];
  static inject = { current: CurrentCart, items: CartItems };
  declare protected readonly deps: Deps<typeof Cart>;

  protected serve(request: HttpRequest, customer: Customer): Promise<Result> {
    assertWishlistOn();
    return submitForm(request, url('wishlist'), async () => {
      const wish = (await itemsOf(customer.id)).find(({ id }) => id === request.idParam('item'));
      if (!wish) throw gone();
      const cart = await this.deps.current.findOrCreate();
      const { productId, qty, options } = wish;
      const items = await transaction(async () => {
        if (!(await removeItem(customer.id, wish.id))) throw gone();
        return this.deps.items.add(cart.id, { productId, qty: String(qty), buyRequest: options });
      });
      await dispatch('checkout_cart_add_product_complete', { items, request });
      return succeed(
        __('You added %1 to your cart.', items.map(({ name }) => name).join(', ')),
        url('wishlist'),
      );
    });
  }
}
