import type { Deps } from '#framework/di';
import { FieldError, NotFoundError } from '#framework/error';
import { Products } from '#modules/Catalog/Api/Products';
import { readingProductsOnce } from '#modules/Catalog/Api/readingOnce';
import type { CartReference } from '../../Api/Cart';
import { CartItemRepository, type ItemInput, type ItemPayload } from '../../Api/CartItemRepository';
import { CartItems } from '../../Api/CartItems';
import { Carts } from '../../Api/Carts';
import { CollectTotals } from '../../Api/CollectTotals';
import ItemPayloads from './ItemPayloads';

export default class CartItemService extends CartItemRepository {
  static inject = {
    carts: Carts,
    items: CartItems,
    totals: CollectTotals,
    products: Products,
    payloads: ItemPayloads,
  };
  constructor(private readonly deps: Deps<typeof CartItemService>) {
    super();
  }

  async getList(cartId: CartReference): Promise<ItemPayload[]> {
    const { carts, totals, payloads } = this.deps;
    return payloads.of(await totals.execute(await carts.get(cartId)), cartId);
  }

  async save(cartId: CartReference, input: ItemInput): Promise<ItemPayload> {
    if (Number(input.qty) === 0) throw new FieldError('qty', 'Enter a quantity greater than 0.');
    const saved = await readingProductsOnce(async () => {
      const itemId = await this.write(cartId, input);
      return (await this.getList(cartId)).find((item) => item.itemId === itemId);
    });
    if (!saved) throw new NotFoundError('This item is no longer in the cart.');
    return saved;
  }

  async deleteById(cartId: CartReference, itemId: number): Promise<boolean> {
    await this.deps.items.update(cartId, [{ itemId, qty: '0' }]);
    return true;
  }

  private async write(cartId: CartReference, input: ItemInput): Promise<number | undefined> {
    const { itemId, sku, qty } = input;
    const buyRequest = this.deps.payloads.buyRequestOf(input);
    if (itemId) {
      await this.deps.items.update(cartId, [{ itemId, qty, buyRequest }]);
      return itemId;
    }

    if (!sku) {
      throw new FieldError('sku', '"%fieldName" is required. Enter and try again.', { fieldName: 'sku' });
    }
    const productId = (await this.deps.products.idsBySku([sku])).get(sku);
    if (!productId) {
      throw new NotFoundError(
        "The product that was requested doesn't exist. Verify the product and try again.",
      );
    }
    const [item] = await this.deps.items.add(cartId, { productId, qty, buyRequest });
    return item?.id;
  }
}
