import type { ProductView } from '#modules/Catalog/Api/ProductViews';

/** One question about a product. @api */
export interface ChoiceField {
  /** Where the answer goes in the buy request, such as `['super_attribute', 93]`. */
  path: (string | number)[];
  label: string;
  input: 'select' | 'multiselect' | 'text' | 'textarea' | 'number' | 'date' | 'time' | 'datetime-local';
  isRequired?: boolean;
  options?: { value: string | number; label: string }[];
  initial?: string | number | (string | number)[];
}

/** Add one to the `sources` of `Cerise\AdminOrder\Model\ProductChoices`. @api */
export interface ChoiceSource {
  /** None for a product that it knows nothing of. `keyword` is what the merchant searched for. */
  fields(view: ProductView, keyword: string): ChoiceField[] | Promise<ChoiceField[]>;
}
