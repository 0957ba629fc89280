import type { Product } from '#modules/Catalog/Api/product';
import type { PayloadAdditions, ProductPresenter } from '#modules/Catalog/Api/ProductPresenter';
import { groupedOf } from '../Api/grouped';

export default class RestPresenter implements ProductPresenter {
  present(product: Product): PayloadAdditions {
    const productLinks = groupedOf(product).items.map(({ sku, typeId, qty }, index) => ({
      sku: product.sku,
      linkType: 'associated',
      linkedProductSku: sku,
      linkedProductType: typeId,
      position: index + 1,
      extensionAttributes: { qty },
    }));
    return { productLinks };
  }
}
