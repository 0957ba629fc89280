import type { Product } from '#modules/Catalog/Api/product';
import type { Surcharge, Titled } from '#modules/Catalog/Api/productChoices';

/** The product type's id, and its key in `extensionAttributes`. @api */
export const BUNDLE = 'bundle';

/** @api */
export const BUNDLE_INPUTS = ['select', 'radio', 'checkbox', 'multi'] as const;

/** A product that an option offers. The surcharge is for one unit, and counts only with a fixed price. @api */
export interface BundleSelection extends Surcharge {
  /** The product's. */
  id: number;
  sku: string;
  qty: number;
  isDefault: boolean;
  /** Only where one selection is chosen. */
  canChangeQty: boolean;
}

/** @api */
export interface BundleOption extends Titled {
  type: (typeof BUNDLE_INPUTS)[number];
  isRequired: boolean;
  selections: BundleSelection[];
}

/** Saved in the same shape. An option needs only a title, and a selection only a SKU. @api */
export interface Bundle {
  /** `dynamic` is the sum of the parts' prices. `fixed` is the product's own price, plus surcharges. */
  priceType: 'dynamic' | 'fixed';
  /** Taken off the parts' prices when the price is dynamic. */
  discountPercent: string;
  options: BundleOption[];
}

/** Without options for a product of another type. @api */
export function bundleOf(product: Product): Bundle {
  const bundle = product.extensionAttributes[BUNDLE] as Bundle | undefined;
  return bundle ?? { priceType: 'dynamic', discountPercent: '0', options: [] };
}

export function allowsSeveral({ type }: Pick<BundleOption, 'type'>): boolean {
  return type === 'checkbox' || type === 'multi';
}
