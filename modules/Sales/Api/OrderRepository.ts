import { z } from 'zod';
import { decimal, searchCriteriaInput, searchResultsSchema } from '#framework/webapi';
import type { SearchCriteria, SearchResults } from '#framework/webapi';
import { LINE_AMOUNTS, TOTAL_AMOUNTS, twinSchemas } from '#modules/Quote/Api/amounts';
import { cartAddressSchema, extensionAttributesSchema } from '#modules/Quote/Api/Cart';
import { PROGRESS_AMOUNTS } from './Order';

/** Magento sends most yes-or-no fields of an order as 0 or 1. */
const flag = z.number();
const optionalText = z.string().nullable();
const optionalId = z.number().nullable();

const addressSchema = cartAddressSchema.extend({ addressType: z.string(), parentId: z.number() });

const plainItemSchema = z.object({
  ...twinSchemas(LINE_AMOUNTS),
  itemId: z.number(),
  orderId: z.number(),
  parentItemId: optionalId,
  quoteItemId: optionalId,
  storeId: optionalId,
  productId: z.number(),
  productType: z.string(),
  sku: z.string(),
  name: z.string(),
  isVirtual: flag,
  weight: decimal(),
  qtyOrdered: decimal(),
  qtyInvoiced: decimal(),
  qtyShipped: decimal(),
  qtyRefunded: decimal(),
  qtyCanceled: decimal(),
  taxPercent: decimal(),
  discountPercent: decimal(),
  appliedRuleIds: z.string().optional(),
  createdAt: z.date(),
  extensionAttributes: extensionAttributesSchema,
});
const itemSchema = plainItemSchema.extend({ parentItem: plainItemSchema.optional() });

export const historyEntrySchema = z.object({
  entityId: z.number(),
  parentId: z.number(),
  status: z.string(),
  comment: optionalText,
  isCustomerNotified: flag,
  isVisibleOnFront: flag,
  createdAt: z.date(),
});

const orderSchema = z.object({
  ...twinSchemas([...TOTAL_AMOUNTS, ...PROGRESS_AMOUNTS, 'totalDue']),
  entityId: z.number(),
  incrementId: z.string(),
  quoteId: optionalId,
  storeId: optionalId,
  storeName: z.string(),
  state: z.string(),
  status: z.string(),
  holdBeforeState: optionalText,
  holdBeforeStatus: optionalText,
  customerId: optionalId,
  customerGroupId: z.number(),
  customerIsGuest: flag,
  customerEmail: z.string(),
  customerFirstname: z.string(),
  customerLastname: z.string(),
  isVirtual: flag,
  couponCode: optionalText,
  appliedRuleIds: z.string().optional(),
  baseCurrencyCode: z.string(),
  orderCurrencyCode: z.string(),
  baseToOrderRate: decimal(),
  totalQtyOrdered: decimal(),
  totalItemCount: z.number(),
  weight: decimal(),
  shippingDescription: optionalText,
  createdAt: z.date(),
  updatedAt: z.date(),
  items: z.array(itemSchema),
  billingAddress: addressSchema,
  payment: z.object({
    ...twinSchemas(['amountOrdered', 'amountPaid', 'amountRefunded', 'shippingAmount']),
    parentId: z.number(),
    method: z.string(),
    additionalInformation: z.array(z.string()),
  }),
  statusHistories: z.array(historyEntrySchema),
  extensionAttributes: z.looseObject({
    shippingAssignments: z.array(
      z.object({
        shipping: z.object({
          address: addressSchema.optional(),
          method: optionalText,
          total: z.object(
            twinSchemas(['shippingAmount', 'shippingInclTax', 'shippingTaxAmount', 'shippingDiscountAmount']),
          ),
        }),
        items: z.array(itemSchema),
      }),
    ),
    paymentAdditionalInfo: z.array(z.object({ key: z.string(), value: z.string() })),
  }),
});
export type OrderPayload = z.infer<typeof orderSchema>;

/** Orders in Magento's REST shape. Code uses `Orders`. @api */
export abstract class OrderRepository {
  static schemas = {
    get: { input: z.object({ id: z.number().int() }), output: orderSchema },
    getList: { input: searchCriteriaInput, output: searchResultsSchema(orderSchema) },
  };

  abstract get(id: number): Promise<OrderPayload>;
  abstract getList(searchCriteria?: SearchCriteria): Promise<SearchResults<OrderPayload>>;
}
