import { Block } from '#framework/layout';
import { currentOffer, currentProduct, type Offer } from '../../Api/currentPage';
import type { Product } from '../../Api/product';

/** For any template of the product page that needs only the product and what is on offer. @api */
export default class View extends Block {
  load(): { product: Product; offer: Offer } {
    return { product: currentProduct.get().product, offer: currentOffer.get() };
  }
}
