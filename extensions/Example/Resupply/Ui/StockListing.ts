import type { Deps } from 'cerise-commerce/framework/di';
import { SqlListingProvider, type ListingSource } from 'cerise-commerce/modules/Ui/Api/SqlListingProvider';
import CountedProducts from '../Model/CountedProducts';

export default class StockListing extends SqlListingProvider {
  static override inject = { ...SqlListingProvider.inject, products: CountedProducts };
  declare protected readonly deps: Deps<typeof StockListing>;

  protected source(): Promise<ListingSource> {
    return this.deps.products.source();
  }
}
