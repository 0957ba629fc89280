import { z } from 'zod';
import { decimal } from '#framework/webapi';
import type { Product } from '#modules/Catalog/Api/product';
import { titleOf } from '#modules/Catalog/Api/productChoices';
import type { RestEdit } from '#modules/Catalog/Api/ProductPresenter';
import { inOrder } from '#modules/Catalog/Api/RestProducts';
import { BUNDLE_INPUTS, bundleOf } from '../../Api/bundle';

export const linkSchema = z.object({
  id: z.string().optional(),
  sku: z.string(),
  optionId: z.int32().optional(),
  qty: z.number().optional(),
  position: z.int32().optional(),
  isDefault: z.boolean().optional(),
  price: decimal().optional(),
  /** 1 is a percentage. */
  priceType: z.int32().optional(),
  canChangeQuantity: z.int32().optional(),
});

export const optionSchema = z.object({
  optionId: z.int32().optional(),
  title: z.string(),
  required: z.boolean().optional(),
  type: z.enum(BUNDLE_INPUTS).optional(),
  position: z.int32().optional(),
  sku: z.string().optional(),
  productLinks: z.array(linkSchema).optional(),
});

export type LinkPayload = z.infer<typeof linkSchema>;
export type OptionPayload = z.infer<typeof optionSchema>;

export function optionPayloads(product: Product): OptionPayload[] {
  const bundle = bundleOf(product);
  const isFixed = bundle.priceType === 'fixed';
  return bundle.options.map((option, index) => ({
    optionId: option.id,
    title: titleOf(option),
    required: option.isRequired,
    type: option.type,
    position: index + 1,
    sku: product.sku,
    productLinks: option.selections.map((selection, place) => ({
      id: String(selection.id),
      sku: selection.sku,
      optionId: option.id,
      qty: selection.qty,
      position: place + 1,
      isDefault: selection.isDefault,
      price: isFixed ? selection.price : undefined,
      priceType: isFixed ? Number(selection.priceType === 'percent') : undefined,
      canChangeQuantity: Number(selection.canChangeQty),
    })),
  }));
}

/** In the order given. */
export function optionsInput(payloads: readonly OptionPayload[], { stored, titled }: RestEdit): object[] {
  return payloads.map(({ optionId, title, required, type, productLinks = [] }) => ({
    ...titled(title, optionId, stored && bundleOf(stored).options),
    type,
    isRequired: required,
    selections: inOrder(productLinks, ({ position }) => position).map((link) => ({
      sku: link.sku,
      qty: link.qty,
      isDefault: link.isDefault,
      price: link.price,
      priceType: link.priceType === 1 ? 'percent' : 'fixed',
      canChangeQty: link.canChangeQuantity === 1,
    })),
  }));
}
