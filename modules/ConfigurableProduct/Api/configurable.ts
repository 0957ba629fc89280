import type { Product } from '#modules/Catalog/Api/product';

/** The product type's id. @api */
export const CONFIGURABLE = 'configurable';

/** Goes into a `ProductInput` as `extensionAttributes.configurable`. What is left out stays. @api */
export interface ConfigurableInput {
  /** Global select or swatch attributes, in order. A label replaces the attribute's own. */
  axes?: readonly { code: string; label?: string | null }[];
  /** They may be in the same batch. Each needs its own combination of options. */
  childSkus?: readonly string[];
  /** Children to unlink when the save only appends. */
  removedSkus?: readonly string[];
}

/** @api */
export interface Configurable {
  axes: { attributeId: number; code: string; label: string | null }[];
  children: { id: number; sku: string }[];
}

/** Empty for a product of another type. @api */
export function configurableOf(product: Product): Configurable {
  return (
    (product.extensionAttributes['configurable'] as Configurable | undefined) ?? { axes: [], children: [] }
  );
}
