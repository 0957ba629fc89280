import { Block } from '#framework/layout';
import { currentProduct } from '#modules/Catalog/Api/currentPage';
import type { Rating } from '#modules/Catalog/Api/ProductListing';
import { ratings } from '../Model/ratings';

export default class Summary extends Block {
  static template = 'Cerise_Review::summary';

  async load(): Promise<{ rating: Rating | undefined }> {
    return { rating: (await ratings()).get(currentProduct.get().product.id) };
  }
}
