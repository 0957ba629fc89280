import { z } from 'zod';
import { lineOfText, postalAddressSchema } from '#modules/Customer/Api/postalAddress';

const id = z.number().int().min(0).max(2_147_483_647);

/** Data that other modules attach. Use your module's name in the keys. @api */
export const extensionAttributesSchema = z.record(z.string(), z.unknown());
/** @api */
export type ExtensionAttributes = z.infer<typeof extensionAttributesSchema>;

/** Every field is optional, since an estimate needs only a country. `completeAddress` checks the rest. @api */
export const cartAddressSchema = postalAddressSchema
  .extend({
    email: lineOfText,
    customerAddressId: id,
    saveInAddressBook: z.boolean(),
    extensionAttributes: extensionAttributesSchema,
  })
  .partial();
/** @api */
export type CartAddress = z.infer<typeof cartAddressSchema>;

/** @api */
export const cartPaymentSchema = z.object({
  method: lineOfText.min(1),
  poNumber: lineOfText.optional(),
  additionalData: extensionAttributesSchema.optional(),
  extensionAttributes: extensionAttributesSchema.optional(),
});
/** @api */
export type CartPayment = z.infer<typeof cartPaymentSchema>;

/** What the shopper asked for. Quantities and amounts are decimal strings. @api */
export interface CartItem {
  id: number;
  productId: number;
  /** As they were when the item was added, for when the product is gone. */
  sku: string;
  name: string;
  qty: string;
  /** The product form's fields, such as `super_attribute`, without `product` and `qty`. */
  buyRequest: Record<string, unknown>;
  /** Replaces the catalog's unit price. In the base currency. */
  customPrice: string | null;
  /** Copied to the order's item. */
  extensionAttributes: ExtensionAttributes;
}

/** A shopper's choices. `CollectTotals` gives their prices. @api */
export interface Cart {
  readonly id: number;
  /** A guest's key to the cart. Keep it secret. */
  readonly maskedId: string;
  storeId: number;
  /** An `admin` cart is a merchant's draft, which no shopper can open. */
  origin: 'storefront' | 'admin';
  /** False once it has been ordered. */
  isActive: boolean;
  customerId: number | null;
  customerGroupId: number;
  customerEmail: string | null;
  /** The display currency. Null is the base currency. */
  currencyCode: string | null;
  couponCode: string | null;
  shippingAddress: CartAddress | null;
  billingAddress: CartAddress | null;
  /** `<carrier>_<method>` */
  shippingMethod: string | null;
  payment: CartPayment | null;
  /** The base grand total that a REST client was last told. Any change to the cart forgets it. */
  readonly quotedTotal: string | null;
  /** Copied to the order. */
  extensionAttributes: ExtensionAttributes;
  items: CartItem[];
  readonly createdAt: Date;
  readonly updatedAt: Date;
}

/**
 * A string is a masked id from a guest, and opens only a guest's cart. A number is a cart's id, and opens any.
 * A REST path parameter is always a string, so `carts/mine` routes force `cartId` to the customer's number.
 * @api
 */
export const cartReferenceSchema = z.union([z.string(), z.number()]);
/** @api */
export type CartReference = z.infer<typeof cartReferenceSchema>;
