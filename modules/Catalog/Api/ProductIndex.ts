import type { Offer } from './ProductType';

/** The data of `catalog_product_index_after`, which fires in the transaction that changed the products. @api */
export interface ProductsIndexed {
  productIds: number[];
}

/** The data of `catalog_product_index_write`, which fires for each batch in each store view. @api */
export interface IndexBatch extends ProductsIndexed {
  /** Those of the products that have a page there. */
  offers: Offer[];
}

/** Listings read a flat copy of the catalog, which every save keeps current. This is for other causes. @api */
export abstract class ProductIndex {
  /** Recomputes these products and their parents, and purges their pages. */
  abstract refresh(productIds: readonly number[]): Promise<void>;
  /** Recomputes every address and product, batch by batch. @returns The number of products. */
  abstract rebuild(): Promise<number>;
}
