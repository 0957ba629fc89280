import type { Sql } from '#framework/db';
import type { Swatch } from '#modules/Eav/Api/attribute';
import type { PriceRange } from './price';
import type { LinkType, Picture } from './product';
import type { ProductSet } from './ProductSet';

/** An attribute that variants differ in, with the options that can be bought. @api */
export interface CardAxis {
  attributeId: number;
  code: string;
  label: string;
  options: { id: number; label: string; swatch: Swatch | null; picture: Picture | null }[];
}

/** Stars out of 5, and the number of reviews that gave them. @api */
export interface Rating {
  average: number;
  count: number;
}

/** @api */
export interface ProductCard {
  id: number;
  sku: string;
  typeId: string;
  name: string;
  /** For `url()`. */
  urlPath: string;
  picture: Picture | null;
  /** A second picture from the gallery. */
  alternatePicture: Picture | null;
  price: PriceRange;
  isSaleable: boolean;
  /** Whether the shopper must choose something before adding it to the cart. */
  requiresChoice: boolean;
  isNew: boolean;
  axes: CardAxis[];
  /** The catalog has none. A module for reviews sets it with a plugin on `list` and `cards`. */
  rating?: Rating;
}

/**
 * SQL may use `product` (`product_id`, `sku`, `name`, `type_id`, `is_saleable`, `category_ids`, `option_ids`,
 * `flag_ids`, `new_from`, `new_to`) and `price` (`min_final`, `max_final`, `min_regular`, `max_regular`).
 * @api
 */
export interface ListingFilter {
  /** An anchor category includes its descendants. */
  categoryId?: number;
  /** Which visibility a product needs. The default is `catalog`. */
  visibleIn?: 'catalog' | 'search';
  joins?: readonly Sql[];
  conditions?: readonly Sql[];
  /** The tags that are purged when something changes that the SQL reads outside the index. */
  tags?: readonly string[];
}

/** @api */
export interface ListingQuery extends ListingFilter {
  /** From 1. A page past the end is empty. */
  page?: number;
  pageSize?: number;
  /** The default is `position`. An SQL expression sorts by that. */
  sort?: 'position' | 'name' | 'price' | 'newest' | Sql;
  direction?: 'asc' | 'desc';
}

/** What the current store view offers the current customer group. Reading tags the page. @api */
export abstract class ProductListing {
  /** Two statements. */
  abstract list(query: ListingQuery): Promise<{ items: ProductCard[]; totalCount: number }>;
  /** The main pictures of a category's first products. One statement. */
  abstract pictures(categoryId: number, count: number): Promise<Picture[]>;
  /** The whole listing, whatever the page. One statement, and then none until the listing changes. */
  abstract set(query: ListingQuery): Promise<ProductSet>;
  /** In the order given, without those that have no page in this store view. One statement. */
  abstract cards(productIds: readonly number[]): Promise<ProductCard[]>;
  /** The saleable products that these link to, apart from these themselves. */
  abstract linked(productIds: readonly number[], type: LinkType): Promise<ProductCard[]>;
  /** The `FROM … WHERE …` of a listing, for facet counts and the like. */
  abstract source(filter: ListingFilter): Promise<Sql>;
}
