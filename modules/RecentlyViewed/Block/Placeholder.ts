import { currentStore } from '#framework/context';
import { url } from '#framework/http';
import { Block } from '#framework/layout';
import { currentProduct } from '#modules/Catalog/Api/currentPage';

/** Where the browser puts its list. On a product's page, it also adds that product to the list. */
export default class Placeholder extends Block {
  static template = 'Cerise_RecentlyViewed::placeholder';

  load(): { config: { url: string; storageKey: string; productId: number | undefined } } {
    const storageKey = `recently-viewed-${currentStore().websiteId}`;
    return {
      config: { url: url('recently/viewed'), storageKey, productId: currentProduct.find()?.product.id },
    };
  }
}
