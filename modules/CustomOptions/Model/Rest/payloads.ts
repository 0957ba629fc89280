import { z } from 'zod';
import { decimal } from '#framework/webapi';
import type { Product } from '#modules/Catalog/Api/product';
import { titleOf } from '#modules/Catalog/Api/productChoices';
import type { RestEdit } from '#modules/Catalog/Api/ProductPresenter';
import { inOrder } from '#modules/Catalog/Api/RestProducts';
import { customOptionsOf, isSelect, SELECT_INPUTS, TYPED_INPUTS } from '../../Api/customOptions';
import type { CustomOption, OptionValue } from '../../Api/customOptions';

const choiceSchema = z.object({
  title: z.string(),
  sortOrder: z.int32().optional(),
  price: decimal().optional(),
  priceType: z.enum(['fixed', 'percent']).optional(),
  sku: z.string().optional(),
});

export const optionSchema = choiceSchema.extend({
  productSku: z.string().optional(),
  optionId: z.int32().optional(),
  type: z.enum([...TYPED_INPUTS, ...SELECT_INPUTS]),
  isRequire: z.boolean().optional(),
  maxCharacters: z.int32().optional(),
  values: z.array(choiceSchema.extend({ optionTypeId: z.int32().optional() })).optional(),
});

export type OptionPayload = z.infer<typeof optionSchema>;

function chargeOf({
  price,
  priceType,
  sku,
}: OptionValue): Pick<OptionPayload, 'price' | 'priceType' | 'sku'> {
  return { price, priceType, sku: sku || undefined };
}

export function optionPayloads(product: Product): OptionPayload[] {
  return customOptionsOf(product).map((option, index) => {
    const values = option.values.map((value, place) => ({
      optionTypeId: value.id,
      title: titleOf(value),
      sortOrder: place + 1,
      ...chargeOf(value),
    }));
    return {
      productSku: product.sku,
      optionId: option.id,
      title: titleOf(option),
      type: option.type,
      sortOrder: index + 1,
      isRequire: option.isRequired,
      maxCharacters: option.maxCharacters,
      ...(isSelect(option) ? { values } : chargeOf(option)),
    };
  });
}

/** In the order given. */
export function optionsInput(payloads: readonly OptionPayload[], { stored, titled }: RestEdit): object {
  const earlier: CustomOption[] = stored ? customOptionsOf(stored) : [];
  const options = payloads.map(({ optionId, isRequire, values = [], ...option }) => {
    const earlierValues = earlier.find(({ id }) => id === optionId)?.values;
    return {
      ...option,
      ...titled(option.title, optionId, earlier),
      isRequired: isRequire,
      values: inOrder(values, ({ sortOrder }) => sortOrder).map((value) => ({
        ...value,
        ...titled(value.title, value.optionTypeId, earlierValues),
      })),
    };
  });
  return { options };
}
