import { Block } from 'cerise-commerce/framework/layout';
import { currentProduct } from 'cerise-commerce/modules/Catalog/Api/currentPage';

export default class SizeGuide extends Block {
  static template = 'Example_CatalogExtras::size-guide';

  load(): { hasSizes: boolean } {
    const view = currentProduct.get();
    return { hasSizes: [view, ...view.children].some(({ product }) => product.attributes['size']) };
  }
}
