import type { Price, PriceOf, PriceRange } from './price';
import type { Product } from './product';

/** A quantity above 1 from which the current customer group pays less. @api */
export interface TierOffer {
  qty: number;
  price: string;
}

/** @api */
export interface ChildView {
  product: Product;
  price: Price;
  tierPrices: TierOffer[];
  isSaleable: boolean;
}

/** A cached page must not show `stock.qty`: a sale purges nothing until the product sells out. @api */
export interface ProductView {
  product: Product;
  price: PriceRange;
  tierPrices: TierOffer[];
  isSaleable: boolean;
  requiresChoice: boolean;
  isNew: boolean;
  /** The variants or parts that are enabled in this website, sold out or not. */
  children: ChildView[];
  /** For the product and its children. */
  priceOf: PriceOf;
}

/** What a product page shows the current customer group. Reading tags the page. @api */
export abstract class ProductViews {
  /** @throws NotFoundError unless it is enabled, in this website, and visible by itself. */
  abstract get(productId: number): Promise<ProductView>;
}
