import { Block } from 'cerise-commerce/framework/layout';
import { currentProduct } from 'cerise-commerce/modules/Catalog/Api/currentPage';

export default class NewBadge extends Block {
  static template = 'Example_CatalogExtras::new-badge';

  load(): { isNew: boolean } {
    return { isNew: currentProduct.get().isNew };
  }
}
