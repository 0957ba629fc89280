import { requestSlot } from '#framework/context';
import { TOTAL_AMOUNTS, type Twins } from '#modules/Quote/Api/amounts';
import type { Order, OrderItem } from './Order';

/** @api */
export const DOCUMENT_AMOUNTS = [...TOTAL_AMOUNTS, 'adjustmentPositive', 'adjustmentNegative'] as const;

/** @api */
export const DOCUMENT_LINE_AMOUNTS = [
  'price',
  'priceInclTax',
  'rowTotal',
  'rowTotalInclTax',
  'taxAmount',
  'discountAmount',
  'discountTaxCompensationAmount',
] as const;

/** Some units of one of an order's `visibleItems`. @api */
export interface DocumentLine extends Pick<OrderItem, 'productId' | 'sku' | 'name' | 'options'> {
  orderItemId: number;
  qty: string;
}

/** @api */
export interface PricedLine extends DocumentLine, Twins<(typeof DOCUMENT_LINE_AMOUNTS)[number]> {
  backToStock: boolean;
}

/** A share of an order's money. The signs are an order's, on a credit memo too. @api */
export interface DocumentFigures extends Twins<(typeof DOCUMENT_AMOUNTS)[number]> {
  items: PricedLine[];
  /** One for each of the order's fees, even if it is zero here. */
  fees: Order['fees'];
}

/** @api */
export interface DocumentHead {
  id: number;
  /** The number, such as 000000007. Each kind has one series, without gaps. */
  incrementId: string;
  orderId: number;
  totalQty: string;
  comment: string | null;
  /** Whether the customer may read `comment`. */
  isCommentVisible: boolean;
  createdAt: Date;
  updatedAt: Date;
}

/** @api */
export interface Invoice extends DocumentHead, DocumentFigures {
  kind: 'invoice';
  state: 'open' | 'paid' | 'canceled';
  items: (PricedLine & { id: number })[];
}

/** @api */
export interface Creditmemo extends DocumentHead, DocumentFigures {
  kind: 'creditmemo';
  invoiceId: number | null;
  items: (PricedLine & { id: number })[];
}

/** @api */
export interface Track {
  id: number;
  shipmentId: number;
  carrierCode: string;
  title: string;
  trackNumber: string;
  /** An http or https address at which to follow the parcel. */
  url: string | null;
  createdAt: Date;
}

/** @api */
export interface Shipment extends DocumentHead {
  kind: 'shipment';
  items: (DocumentLine & { id: number })[];
  tracks: Track[];
}

/** @api */
export interface DocumentsByKind {
  invoice: Invoice;
  shipment: Shipment;
  creditmemo: Creditmemo;
}
/** @api */
export type DocumentKind = keyof DocumentsByKind;
/** @api */
export type SalesDocument = DocumentsByKind[DocumentKind];

/** What goes into the order's history with an action. @api */
export interface ActionNote {
  comment?: string;
  /** Whether the customer may read the comment. */
  isVisibleOnFront?: boolean;
  /** Whether the customer should be told. It is passed on in the action's event. */
  notify?: boolean;
  author?: string;
}

/** @api */
export interface DocumentRequest extends ActionNote {
  /** Left out, it is everything that remains. */
  items?: readonly { orderItemId: number; qty: string }[];
  /** The `orderRevision` that the caller saw. With it, a request that is sent twice is carried out once. */
  revision?: string;
}

/** The document that an admin page is about. @api */
export const currentDocument = requestSlot<SalesDocument>('current sales document');
