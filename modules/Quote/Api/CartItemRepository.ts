import { z } from 'zod';
import { decimal } from '#framework/webapi';
import { cartReferenceSchema, extensionAttributesSchema, type CartItem, type CartReference } from './Cart';

const productOption = z.object({ extensionAttributes: extensionAttributesSchema.optional() });

export const itemPayloadSchema = z.object({
  itemId: z.number(),
  sku: z.string(),
  qty: decimal(),
  name: z.string(),
  price: decimal(),
  productType: z.string(),
  quoteId: z.string(),
  productOption: productOption.optional(),
});
export type ItemPayload = z.infer<typeof itemPayloadSchema>;

const itemInputSchema = z.object({
  itemId: z.number().int().optional(),
  sku: z.string().optional(),
  qty: decimal(),
  productOption: productOption.optional(),
});
export type ItemInput = z.infer<typeof itemInputSchema>;

/**
 * Translates between `product_option.extension_attributes` and a buy request, for one product type.
 * Add it to the `processors` of `Cerise\Quote\Model\Rest\ItemPayloads`.
 * @api
 */
export interface ProductOptionProcessor {
  toBuyRequest(extensionAttributes: Record<string, unknown>): CartItem['buyRequest'];
  toProductOption(buyRequest: CartItem['buyRequest']): Record<string, unknown>;
}

/** A cart's items in Magento's REST shape. Code uses `CartItems`. @api */
export abstract class CartItemRepository {
  static schemas = {
    getList: { input: z.object({ cartId: cartReferenceSchema }), output: z.array(itemPayloadSchema) },
    save: {
      input: z.object({ cartId: cartReferenceSchema, cartItem: itemInputSchema }),
      output: itemPayloadSchema,
    },
    deleteById: {
      input: z.object({ cartId: cartReferenceSchema, itemId: z.number().int() }),
      output: z.boolean(),
    },
  };

  abstract getList(cartId: CartReference): Promise<ItemPayload[]>;
  /** Changes the item that `itemId` names, or else adds the product that `sku` names. */
  abstract save(cartId: CartReference, cartItem: ItemInput): Promise<ItemPayload>;
  abstract deleteById(cartId: CartReference, itemId: number): Promise<boolean>;
}
