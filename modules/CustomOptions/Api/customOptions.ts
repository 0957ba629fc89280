import type { Product } from '#modules/Catalog/Api/product';
import type { Surcharge, Titled } from '#modules/Catalog/Api/productChoices';

/** The key in a product's `extensionAttributes`. It is read and saved as `{ options }`. @api */
export const CUSTOM_OPTIONS = 'customOptions';

/** @api */
export const TYPED_INPUTS = ['field', 'area', 'date', 'time', 'date_time'] as const;

/** @api */
export const SELECT_INPUTS = ['drop_down', 'radio', 'checkbox', 'multiple'] as const;

/** @api */
export interface OptionValue extends Titled, Surcharge {
  /** Appended to the line's SKU. It may be empty. */
  sku: string;
}

/** A select takes prices and SKUs from its values, and any other option has its own. @api */
export interface CustomOption extends OptionValue {
  type: (typeof TYPED_INPUTS)[number] | (typeof SELECT_INPUTS)[number];
  isRequired: boolean;
  /** 0 for the most that any text may have. */
  maxCharacters: number;
  values: OptionValue[];
}

/** @api */
export function customOptionsOf(product: Product): CustomOption[] {
  return (
    (product.extensionAttributes[CUSTOM_OPTIONS] as { options: CustomOption[] } | undefined)?.options ?? []
  );
}

/** @api */
export function isSelect({ type }: Pick<CustomOption, 'type'>): boolean {
  return SELECT_INPUTS.some((input) => input === type);
}
