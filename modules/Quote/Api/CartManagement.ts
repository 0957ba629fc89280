import { z } from 'zod';
import { decimal } from '#framework/webapi';
import { cartAddressSchema, cartReferenceSchema, type CartAddress, type CartReference } from './Cart';
import { itemPayloadSchema } from './CartItemRepository';
import { ratePayloadSchema, totalsPayloadSchema, type RatePayload, type TotalsPayload } from './payloads';

const cartPayloadSchema = z.object({
  id: z.number(),
  createdAt: z.date(),
  updatedAt: z.date(),
  isActive: z.boolean(),
  isVirtual: z.boolean(),
  items: z.array(itemPayloadSchema),
  itemsCount: z.number(),
  itemsQty: decimal(),
  customer: z.object({ id: z.number().nullable(), email: z.string().nullable() }),
  customerIsGuest: z.boolean(),
  billingAddress: cartAddressSchema.nullable(),
  currency: z.object({
    baseCurrencyCode: z.string(),
    quoteCurrencyCode: z.string(),
    baseToQuoteRate: decimal(),
  }),
  storeId: z.number(),
  extensionAttributes: z.object({
    shippingAssignments: z.array(
      z.object({
        shipping: z.object({ address: cartAddressSchema, method: z.string().nullable() }),
        items: z.array(itemPayloadSchema),
      }),
    ),
  }),
});
export type CartPayload = z.infer<typeof cartPayloadSchema>;

const byCart = z.object({ cartId: cartReferenceSchema });
const withAddress = byCart.extend({ address: cartAddressSchema });

/** A cart in Magento's REST shape. Code uses `Carts` and `CollectTotals`. @api */
export abstract class CartManagement {
  static schemas = {
    createGuestCart: { input: z.object({}), output: z.string() },
    get: { input: byCart, output: cartPayloadSchema },
    getTotals: { input: byCart, output: totalsPayloadSchema },
    estimateShipping: { input: withAddress, output: z.array(ratePayloadSchema) },
    setBillingAddress: { input: withAddress, output: z.number() },
  };

  /** Gives the masked id. */
  abstract createGuestCart(): Promise<string>;
  abstract get(cartId: CartReference): Promise<CartPayload>;
  /** The caller then counts as told of the grand total. */
  abstract getTotals(cartId: CartReference): Promise<TotalsPayload>;
  /** Saves nothing. */
  abstract estimateShipping(cartId: CartReference, address: CartAddress): Promise<RatePayload[]>;
  /** The address may be incomplete until the order is placed. Gives the cart's id. */
  abstract setBillingAddress(cartId: CartReference, address: CartAddress): Promise<number>;
}
