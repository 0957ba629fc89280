import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { titleOf } from '#modules/Catalog/Api/productChoices';
import { Products } from '#modules/Catalog/Api/Products';
import { visibleItems, type Order } from '#modules/Sales/Api/Order';
import { DOWNLOADABLE, downloadableOf } from '../Api/downloadable';

export default class PurchaseRecorder {
  static inject = { products: Products };
  constructor(private readonly deps: Deps<typeof PurchaseRecorder>) {}

  /**
   * Copies the ordered links, so that they outlive a change to the product. It does so once for an order.
   * @returns Whether the order has downloads.
   */
  async record(order: Order): Promise<boolean> {
    const items = visibleItems(order).filter(({ productType }) => productType === DOWNLOADABLE);
    if (items.length === 0) return false;
    const purchased = db().downloadableLinkPurchased;
    if (await purchased.count({ where: { orderItemId: { in: items.map(({ id }) => id) } } })) return true;

    const products = await this.deps.products.getMany(items.map(({ productId }) => productId));
    const data = items.flatMap((item) => {
      const product = products.get(item.productId);
      const chosenIds = item.buyRequest['links'] as number[] | undefined;
      const links = product ? downloadableOf(product).links : [];
      return links
        .filter(({ id }) => chosenIds?.includes(id) ?? true)
        .map((link) => ({
          orderItemId: item.id,
          linkId: link.id,
          title: titleOf(link),
          source: link.upload ? { upload: { ...link.upload } } : { url: link.url },
          maxDownloads: link.maxDownloads,
        }));
    });
    await purchased.createMany({ data });
    return true;
  }
}
