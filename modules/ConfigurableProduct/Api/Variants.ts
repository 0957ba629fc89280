import type { ChildView, ProductView } from '#modules/Catalog/Api/ProductViews';
import type { InputType, Swatch } from '#modules/Eav/Api/attribute';

/** @api */
export interface VariantAxis {
  attributeId: number;
  code: string;
  label: string;
  input: InputType;
  /** Those that some variant has, in the attribute's order. */
  options: { id: number; label: string; swatch: Swatch | null; isSaleable: boolean }[];
}

/** Its pictures are in `product.gallery`. @api */
export interface Variant extends ChildView {
  /** Option ids by attribute id, as `super_attribute` takes them. */
  optionIds: Record<number, number>;
}

/** @api */
export abstract class Variants {
  /** What a product page offers to choose from. It sends no statement, and is empty for other types. */
  abstract of(view: ProductView): Promise<{ axes: VariantAxis[]; variants: Variant[] }>;
}
