import { z } from 'zod';
import { decimal } from '#framework/webapi';
import { cartAddressSchema, cartPaymentSchema, cartReferenceSchema } from '#modules/Quote/Api/Cart';
import { extensionAttributesSchema } from '#modules/Quote/Api/Cart';
import type { CartAddress, CartPayment, CartReference } from '#modules/Quote/Api/Cart';
import { totalsPayloadSchema, type TotalsPayload } from '#modules/Quote/Api/payloads';

const shippingInformationSchema = z.object({
  shippingAddress: cartAddressSchema,
  billingAddress: cartAddressSchema.optional(),
  shippingCarrierCode: z.string(),
  shippingMethodCode: z.string(),
  extensionAttributes: extensionAttributesSchema.optional(),
});
/** @api */
export type ShippingInformation = z.infer<typeof shippingInformationSchema>;

const totalsInformationSchema = z.object({
  address: cartAddressSchema,
  shippingCarrierCode: z.string().optional(),
  shippingMethodCode: z.string().optional(),
});
/** @api */
export type TotalsInformation = z.infer<typeof totalsInformationSchema>;

const methodsSchema = z.array(z.object({ code: z.string(), title: z.string() }));
const paymentDetailsSchema = z.object({ paymentMethods: methodsSchema, totals: totalsPayloadSchema });
/** @api */
export type PaymentDetails = z.infer<typeof paymentDetailsSchema>;

const byCart = z.object({ cartId: cartReferenceSchema });
const paymentInformation = byCart.extend({
  email: z.string().optional(),
  paymentMethod: cartPaymentSchema,
  billingAddress: cartAddressSchema.optional(),
});

/** The checkout's REST calls, for guests and customers alike. A refusal changes nothing. @api */
export abstract class CheckoutSteps {
  static schemas = {
    estimateTotals: {
      input: byCart.extend({ addressInformation: totalsInformationSchema }),
      output: totalsPayloadSchema,
    },
    saveShippingInformation: {
      input: byCart.extend({ addressInformation: shippingInformationSchema }),
      output: paymentDetailsSchema,
    },
    getPaymentInformation: { input: byCart, output: paymentDetailsSchema },
    getPaymentMethods: { input: byCart, output: methodsSchema },
    savePaymentInformation: { input: paymentInformation, output: z.boolean() },
    savePaymentInformationAndPlaceOrder: {
      input: paymentInformation.extend({ expectedTotal: decimal().optional() }),
      output: z.string(),
    },
    placeOrder: { input: byCart.extend({ paymentMethod: cartPaymentSchema.optional() }), output: z.string() },
  };

  /** Saves nothing. */
  abstract estimateTotals(cartId: CartReference, given: TotalsInformation): Promise<TotalsPayload>;
  abstract saveShippingInformation(
    cartId: CartReference,
    given: ShippingInformation,
  ): Promise<PaymentDetails>;
  abstract getPaymentInformation(cartId: CartReference): Promise<PaymentDetails>;
  abstract getPaymentMethods(cartId: CartReference): Promise<PaymentDetails['paymentMethods']>;

  /** `email` counts only for a guest's cart. */
  abstract savePaymentInformation(
    cartId: CartReference,
    email: string | undefined,
    paymentMethod: CartPayment,
    billingAddress?: CartAddress,
  ): Promise<boolean>;

  /** Gives the order's id. `expectedTotal` is the base grand total that the shopper is looking at. */
  abstract savePaymentInformationAndPlaceOrder(
    cartId: CartReference,
    email: string | undefined,
    paymentMethod: CartPayment,
    billingAddress?: CartAddress,
    expectedTotal?: string,
  ): Promise<string>;

  /** Gives the order's id. */
  abstract placeOrder(cartId: CartReference, paymentMethod?: CartPayment): Promise<string>;
}
