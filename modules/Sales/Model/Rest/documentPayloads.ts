import { z } from 'zod';
import { decimal } from '#framework/webapi';
import { twinSchemas } from '#modules/Quote/Api/amounts';
import { DOCUMENT_AMOUNTS, DOCUMENT_LINE_AMOUNTS, type SalesDocument, type Track } from '../../Api/documents';
import type { Order } from '../../Api/Order';

const child = z.object({ entityId: z.number(), parentId: z.number() });
const line = child.extend({
  orderItemId: z.number(),
  productId: z.number(),
  sku: z.string(),
  name: z.string(),
  qty: decimal(),
});

const head = z.object({
  entityId: z.number(),
  incrementId: z.string(),
  orderId: z.number(),
  storeId: z.number().nullable(),
  totalQty: decimal(),
  createdAt: z.date(),
  updatedAt: z.date(),
  comments: z.array(child.extend({ comment: z.string(), isVisibleOnFront: z.number(), createdAt: z.date() })),
});

export const trackSchema = child.extend({
  orderId: z.number(),
  trackNumber: z.string(),
  title: z.string(),
  carrierCode: z.string(),
  createdAt: z.date(),
});

export const shipmentSchema = head.extend({ items: z.array(line), tracks: z.array(trackSchema) });

export const creditmemoSchema = head.extend({
  ...twinSchemas(DOCUMENT_AMOUNTS),
  state: z.number(),
  invoiceId: z.number().nullish(),
  baseCurrencyCode: z.string(),
  orderCurrencyCode: z.string(),
  baseToOrderRate: decimal(),
  items: z.array(line.extend(twinSchemas(DOCUMENT_LINE_AMOUNTS))),
});

export const invoiceSchema = creditmemoSchema.omit({
  invoiceId: true,
  adjustmentPositive: true,
  adjustmentNegative: true,
  baseAdjustmentPositive: true,
  baseAdjustmentNegative: true,
});

/** Magento's numbers. A credit memo is always 2, refunded. */
const STATES = { open: 1, paid: 2, canceled: 3 };

export function trackPayload(track: Track, orderId: number): z.infer<typeof trackSchema> {
  return { ...track, entityId: track.id, parentId: track.shipmentId, orderId };
}

/** Holds the fields of any kind. The route's schema picks those that are sent. */
export function documentPayload(document: SalesDocument, order: Order): object {
  const { id, comment, createdAt } = document;
  const { storeId, baseCurrencyCode, orderCurrencyCode, baseToOrderRate } = order;
  const isVisibleOnFront = Number(document.isCommentVisible);
  return {
    ...document,
    ...{ storeId, baseCurrencyCode, orderCurrencyCode, baseToOrderRate },
    entityId: id,
    state: STATES[document.kind === 'invoice' ? document.state : 'paid'],
    items: document.items.map((item) => ({ ...item, entityId: item.id, parentId: id })),
    tracks: document.kind === 'shipment' ? document.tracks.map((track) => trackPayload(track, order.id)) : [],
    comments: comment ? [{ entityId: id, parentId: id, comment, isVisibleOnFront, createdAt }] : [],
  };
}
