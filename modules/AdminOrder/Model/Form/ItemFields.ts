import type { Deps } from '#framework/di';
import type { HttpRequest } from '#framework/http';
import type { Cart, CartItem } from '#modules/Quote/Api/Cart';
import { CartItems } from '#modules/Quote/Api/CartItems';
import { postedLine, postedRecord } from './fields';

/** Runs one part of the form. A refusal undoes that part alone, and blames the input. */
export type Attempt = (inputName: string, work: () => Promise<unknown>) => Promise<void>;

function differs(typed: string, stored: string | null): boolean {
  return typed === '' || stored === null ? typed !== (stored ?? '') : Number(typed) !== Number(stored);
}

export default class ItemFields {
  static inject = { items: CartItems };
  constructor(private readonly deps: Deps<typeof ItemFields>) {}

  async apply(cart: Cart, request: HttpRequest, attempt: Attempt): Promise<void> {
    const { items } = this.deps;
    for (const item of cart.items) {
      if (item.id !== request.idParam('remove_item')) await this.edit(cart.id, item, request, attempt);
      else await items.update(cart.id, [{ itemId: item.id, qty: '0' }]);
    }
    const productId = request.idParam('add_product');
    if (productId === undefined) return;

    await attempt('product_query', () => {
      const isConfigured = productId === request.idParam('configuring');
      const { qty, ...buyRequest } = isConfigured ? postedRecord(request, 'add') : {};
      return items.add(cart.id, { productId, buyRequest, qty: typeof qty === 'string' ? qty : '1' });
    });
  }

  private async edit(cartId: number, item: CartItem, request: HttpRequest, attempt: Attempt): Promise<void> {
    const { items } = this.deps;
    const priceInput = `item[${item.id}][custom_price]`;
    await attempt(priceInput, async () => {
      const price = postedLine(request, priceInput);
      if (price === undefined || !differs(price, item.customPrice)) return;
      await items.update(cartId, [{ itemId: item.id, customPrice: price || null }]);
    });
    const qtyInput = `item[${item.id}][qty]`;
    await attempt(qtyInput, async () => {
      const qty = postedLine(request, qtyInput);
      if (qty !== undefined && differs(qty, item.qty)) await items.update(cartId, [{ itemId: item.id, qty }]);
    });
  }
}
