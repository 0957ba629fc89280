import type { Creditmemo, Invoice, Shipment, Track } from './documents';
import type { Order } from './Order';

/**
 * The data of `order_cancel_after` and `sales_order_comment_add_after`, and the base of the others.
 * Each fires once, in the action's transaction and the order's store view, with the order as it is afterwards.
 * @api
 */
export interface OrderEvent {
  order: Order;
  notify: boolean;
  /** Only a comment that the customer may read. */
  comment?: string;
}

/** The data of `sales_order_invoice_save_after` (it was made) and `sales_order_invoice_pay` (it was paid). @api */
export interface InvoiceEvent extends OrderEvent {
  invoice: Invoice;
}

/** The data of `sales_order_shipment_save_after`. @api */
export interface ShipmentEvent extends OrderEvent {
  shipment: Shipment;
}

/** The data of `sales_order_shipment_track_save_after`, for a number that is added to an earlier shipment. @api */
export interface TrackEvent extends ShipmentEvent {
  track: Track;
}

/** The data of `sales_order_creditmemo_save_after`. @api */
export interface CreditmemoEvent extends OrderEvent {
  creditmemo: Creditmemo;
}
