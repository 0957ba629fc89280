import type { Product } from '#modules/Catalog/Api/product';

/** The product type's id, and its key in `extensionAttributes`. @api */
export const GROUPED = 'grouped';

/** Saved as `{ items: [{ sku, qty }] }`. @api */
export interface Grouped {
  /** `qty` is what the product page starts with. */
  items: { id: number; sku: string; typeId: string; qty: number }[];
}

/** Empty for a product of another type. @api */
export function groupedOf(product: Product): Grouped {
  return (product.extensionAttributes[GROUPED] as Grouped | undefined) ?? { items: [] };
}
