import type { AttributeValues } from '#modules/Eav/Api/attribute';
import type { ExtensionValues, SavedEntity } from '#modules/Eav/Api/EntityHandlers';
import type { ValueChange } from '#modules/Eav/Api/EntityValues';
import type { StockInput, StockItem } from '#modules/Inventory/Api/Stock';

/** The products' EAV entity type. @api */
export const PRODUCT = 'catalog_product';

/** @api */
export const STATUS = { enabled: 1, disabled: 2 } as const;

/** @api */
export const VISIBILITY = { none: 1, catalog: 2, search: 3, both: 4 } as const;

/** Each is also the code of the attribute that holds the picture. @api */
export const IMAGE_ROLES = ['image', 'small_image', 'thumbnail', 'swatch_image'] as const;

/** @api */
export type ImageRole = (typeof IMAGE_ROLES)[number];

/** @api */
export interface Picture {
  /** As the Media module names it. */
  file: string;
  label: string;
}

/** @api */
export interface GalleryEntry extends Picture {
  /** Hidden from the product page. */
  isDisabled: boolean;
  roles: ImageRole[];
}

/** @api */
export interface CategoryLink {
  categoryId: number;
  position: number;
}

/** @api */
export const LINK_TYPES = ['related', 'upsell', 'crosssell'] as const;

/** @api */
export type LinkType = (typeof LINK_TYPES)[number];

/** A price from some quantity on. With a quantity of 1, it is a group price. @api */
export interface TierPrice {
  /** `null` for every website. */
  websiteId: number | null;
  /** `null` for every group. */
  customerGroupId: number | null;
  qty: number;
  /** `discount` takes `value` percent off the regular price. */
  type: 'fixed' | 'discount';
  value: string;
}

/** A product as one store view sees it. Amounts are in the base currency. @api */
export interface Product {
  id: number;
  sku: string;
  typeId: string;
  attributeSetId: number;
  version: number;
  createdAt: Date;
  updatedAt: Date;
  name: string;
  isEnabled: boolean;
  visibility: number;
  /** For `url()`. It is null where the product has no page of its own. */
  urlPath: string | null;
  /** Every value, `name`, `price` and `status` included. */
  attributes: AttributeValues;
  websiteIds: number[];
  categories: CategoryLink[];
  gallery: (GalleryEntry & { id: number })[];
  links: { type: LinkType; productId: number; sku: string; typeId: string }[];
  tierPrices: TierPrice[];
  stock: StockItem;
  extensionAttributes: ExtensionValues;
}

/** What is left out stays as it is. A new product needs a name and, for most types, a price. @api */
export interface ProductInput {
  /** With an id, `sku` may change. Without one, the SKU finds the product, ignoring case, or creates it. */
  id?: number;
  sku: string;
  /** The version that was read. A newer one in the database gives a `ConflictError`. */
  version?: number;
  /** Refuses a SKU that exists, instead of changing that product. */
  mustBeNew?: boolean;
  /** The default is `simple`. */
  typeId?: string;
  attributeSetId?: number;
  /** Values of the default scope. Selects take option values, not labels. */
  attributes?: ValueChange['attributes'];
  /** Overrides by store view id. */
  storeViews?: Readonly<Record<number, ValueChange>>;
  /** A new product is in the default website. */
  websiteIds?: readonly number[];
  /** Without a position, it keeps the one that it has. */
  categories?: readonly { categoryId: number; position?: number }[];
  gallery?: readonly (Partial<GalleryEntry> & { file: string })[];
  /** SKUs in order, by link type. They may be in the same batch. */
  links?: Partial<Record<LinkType, readonly string[]>>;
  tierPrices?: readonly (Partial<TierPrice> & { value: string })[];
  stock?: StockInput;
  extensionAttributes?: ExtensionValues;
}

/**
 * `update`: a list that is given replaces the stored one. `append`: websites, categories, pictures, links, tier
 * prices and children are only added to. `replace`: whatever is not given is dropped, but the id and stock stay.
 * @api
 */
export type SaveBehavior = 'update' | 'append' | 'replace';

/** What a save handler of `catalog_product` receives. @api */
export interface SavedProduct extends SavedEntity {
  sku: string;
  typeId: string;
  attributeSetId: number;
  behavior: SaveBehavior;
  input: ProductInput;
}

/** The picture that has a role, else the first one that is shown. @api */
export function pictureOf(product: Product, role: ImageRole): Picture | null {
  const entry =
    product.gallery.find(({ roles }) => roles.includes(role)) ??
    product.gallery.find(({ isDisabled }) => !isDisabled);
  return entry ? { file: entry.file, label: entry.label || product.name } : null;
}
