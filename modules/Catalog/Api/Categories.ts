import type { AttributeValues } from '#modules/Eav/Api/attribute';
import type { ExtensionValues } from '#modules/Eav/Api/EntityHandlers';
import type { ValueChange } from '#modules/Eav/Api/EntityValues';

/** The categories' EAV entity type. @api */
export const CATEGORY = 'catalog_category';

/** The hidden parent of the stores' root categories. @api */
export const TREE_ROOT_ID = 1;

/** The root category that a new shop has. @api */
export const DEFAULT_CATEGORY_ID = 2;

/** A place in the tree, as one store view sees it. Nodes are shared, so never change one. @api */
export interface CategoryNode {
  id: number;
  parentId: number | null;
  /** From the tree's root down to this category. */
  path: number[];
  /** 0 for the tree's root and 1 for a store's root. */
  level: number;
  position: number;
  name: string;
  /** For `url()`, such as `men/tops.html`. */
  urlPath: string;
  isActive: boolean;
  includeInMenu: boolean;
  /** Whether it lists its descendants' products too. */
  isAnchor: boolean;
  children: CategoryNode[];
}

/** @api */
export interface Category extends CategoryNode {
  version: number;
  /** `description`, `image`, `meta_title`, `meta_description`, `default_sort_by` and the rest. */
  attributes: AttributeValues;
  extensionAttributes: ExtensionValues;
}

/** What is left out stays as it is. @api */
export interface CategoryInput {
  id?: number;
  version?: number;
  /** For a new category. The default is "Default Category". */
  parentId?: number;
  attributes?: ValueChange['attributes'];
  storeViews?: Readonly<Record<number, ValueChange>>;
  /** Every product that is assigned to it. */
  products?: readonly { productId: number; position: number }[];
  extensionAttributes?: ExtensionValues;
}

/** Reads are in the current store view, and the tree comes from memory. @api */
export abstract class Categories {
  /** Every category by id, inactive ones included. */
  abstract nodes(): Promise<ReadonlyMap<number, CategoryNode>>;
  /** The active categories below the store's root that are in the menu, with such children. */
  abstract menu(): Promise<CategoryNode[]>;
  /** From below the store's root down to the category. Empty unless the storefront may show it. */
  abstract breadcrumbs(id: number): Promise<CategoryNode[]>;
  /** @throws NotFoundError */
  abstract get(id: number): Promise<Category>;
  /** @throws NotFoundError unless it and its ancestors are active, and below the store's root. */
  abstract getVisible(id: number): Promise<Category>;
  /** The products that are assigned to it directly, in order. */
  abstract products(id: number): Promise<{ productId: number; position: number }[]>;
  /** @throws FieldError, ConflictError */
  abstract save(input: CategoryInput): Promise<Category>;
  /** Puts it after a sibling, or first. The addresses of its branch follow, with redirects. */
  abstract move(id: number, parentId: number, afterId?: number): Promise<void>;
  /** Deletes its descendants too, but no product. */
  abstract delete(id: number): Promise<void>;
}
