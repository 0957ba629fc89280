import type { UserError } from '#framework/error';
import type { SearchCriteria, SearchResults } from '#framework/webapi';
import type { Product, ProductInput, SaveBehavior } from './product';

/** @api */
export interface SaveOptions {
  /** The default is `update`. */
  behavior?: SaveBehavior;
  /** What the stock ledger says about a changed quantity. The default is `product_saved`. */
  stockReason?: string;
  /** Called once the products are written and only their indexing is left. Nothing is committed yet. */
  onIndexing?(): void;
}

/** @api */
export type SaveResult =
  | { sku: string; id: number; isNew: boolean; error?: undefined }
  | { sku: string; error: UserError };

/** Reads are in the current store view, whatever a product's status. Storefronts use `ProductViews`. @api */
export abstract class Products {
  /** @throws NotFoundError */
  abstract get(sku: string): Promise<Product>;
  /** @throws NotFoundError */
  abstract getById(id: number): Promise<Product>;
  /** Unknown ids are left out. */
  abstract getMany(ids: readonly number[]): Promise<Map<number, Product>>;
  /** By each SKU as it was given. Unknown ones are left out. */
  abstract idsBySku(skus: readonly string[]): Promise<Map<string, number>>;
  /** Filters and sorts by any attribute code, `entity_id`, `sku`, `type_id`, `category_id` and the like. */
  abstract getList(criteria?: SearchCriteria): Promise<SearchResults<Product>>;
  /** @throws FieldError, ConflictError */
  abstract save(input: ProductInput, options?: SaveOptions): Promise<Product>;
  /**
   * One transaction and a constant number of statements. Each product is saved whole or refused with its cause.
   * A batch holds a SKU once. About 500 make a good batch.
   * @returns One result for each input, in order.
   */
  abstract saveMany(inputs: readonly ProductInput[], options?: SaveOptions): Promise<SaveResult[]>;
  /** Makes one change to many products. */
  abstract updateMany(
    ids: readonly number[],
    change: Omit<ProductInput, 'id' | 'sku' | 'version'>,
    options?: SaveOptions,
  ): Promise<SaveResult[]>;
  /** A disabled copy with a SKU and a URL key of its own, and no stock. */
  abstract duplicate(id: number): Promise<Product>;
  /** @returns How many there were. */
  abstract delete(ids: readonly number[]): Promise<number>;
}
