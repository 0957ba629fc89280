import type { Observer } from '#framework/event';
import type { SavedProduct } from '#modules/Catalog/Api/product';
import { publish } from '../Model/publish';

export default class PublishSavedProducts implements Observer<{ products: SavedProduct[] }> {
  async execute({ products }: { products: SavedProduct[] }): Promise<void> {
    const recordsOf = (areNew: boolean): object[] =>
      products.filter(({ isNew }) => isNew === areNew).map(({ id, sku }) => ({ product_id: id, sku }));
    await publish('product.created', () => recordsOf(true));
    await publish('product.updated', () => recordsOf(false));
  }
}
