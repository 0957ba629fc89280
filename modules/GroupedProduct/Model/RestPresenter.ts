import type { Product } from '#modules/Catalog/Api/product';
import type { PayloadAdditions, ProductPresenter, SentProduct } from '#modules/Catalog/Api/ProductPresenter';
import { GROUPED, groupedOf } from '../Api/grouped';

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

  accept({ typeId, productLinks }: SentProduct): Record<string, object> {
    if (typeId !== GROUPED || !productLinks) return {};
    const items = productLinks
      .filter(({ linkType }) => linkType === 'associated')
      .map((link) => ({ sku: link.linkedProductSku, qty: link.extensionAttributes?.qty }));
    return { [GROUPED]: { items } };
  }
}
