import { FieldError } from '#framework/error';
import type { BuyRequest } from '#modules/Catalog/Api/CartLines';
import type { Product } from '#modules/Catalog/Api/product';
import { answerTo, chosenAmong, titleOf, typedQuantity } from '#modules/Catalog/Api/productChoices';
import { allowsSeveral, type BundleOption, type BundleSelection } from '../Api/bundle';
import { PART_TYPES } from './document';

/** A selection with its product. `qty` is for one bundle. */
export interface Part extends BundleSelection {
  product: Product;
}

export interface Slot {
  option: BundleOption;
  parts: Part[];
}

/** Each option, with those of its selections that are among these products. */
export function slotsOf(options: readonly BundleOption[], products: readonly Product[]): Slot[] {
  const usable = new Map(
    products.filter(({ typeId }) => PART_TYPES.includes(typeId)).map((one) => [one.id, one]),
  );
  return options.map((option) => ({
    option,
    parts: option.selections.flatMap((selection) => {
      const product = usable.get(selection.id);
      return product ? { ...selection, product } : [];
    }),
  }));
}

export function inStock({ option, parts }: Slot): Slot {
  return { option, parts: parts.filter(({ product }) => product.stock.isAvailable) };
}

export function takesQuantity(option: BundleOption, part: BundleSelection): boolean {
  return part.canChangeQty && !allowsSeveral(option);
}

/** The slot with only what the shopper chose, in the quantity that they asked for. @throws FieldError */
export function chosenIn({ option, parts }: Slot, request: BuyRequest): Slot {
  const chosen = chosenAmong(parts, answerTo(request, 'bundle_option', option.id), {
    field: `bundle_option.${option.id}`,
    title: titleOf(option),
    isRequired: option.isRequired && !request.isUnfinished,
    isMultiple: allowsSeveral(option),
  });
  const field = `bundle_option_qty.${option.id}`;
  const typed = answerTo(request, 'bundle_option_qty', option.id) ?? '';
  const withQuantity = (part: Part): Part => {
    if (typed === '' || !takesQuantity(option, part)) return part;
    const qty = typedQuantity(typed, field, part.product.name);
    if (qty === 0) throw new FieldError(field, 'Enter a valid quantity of %1.', part.product.name);
    return { ...part, qty };
  };
  return { option, parts: chosen.map(withQuantity) };
}
