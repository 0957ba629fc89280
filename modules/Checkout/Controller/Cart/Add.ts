import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { CartItems } from '#modules/Quote/Api/CartItems';
import { CartAction } from '../../Api/CartAction';
import { CurrentCart } from '../../Api/CurrentCart';

export default class Add extends CartAction {
  static inject = { current: CurrentCart, items: CartItems };
  declare protected readonly deps: Deps<typeof Add>;

  protected async change(request: HttpRequest): Promise<string> {
    const productId = request.idParam('product');
    if (!productId) throw new UserError('Choose a product to add.');
    const { product: _product, qty: _qty, ...buyRequest } = request.body;
    const cart = await this.deps.current.findOrCreate();
    const items = await this.deps.items.add(cart.id, {
      productId,
      qty: request.param('qty') || '1',
      buyRequest,
    });
    await dispatch('checkout_cart_add_product_complete', { items, request });
    return __('You added %1 to your cart.', items.map((item) => item.name).join(', '));
  }
}
