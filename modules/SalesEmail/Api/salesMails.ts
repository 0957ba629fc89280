import { mailTemplate } from '#modules/Email/Api/mailTemplate';
import type { Creditmemo, Invoice, Shipment } from '#modules/Sales/Api/documents';
import type { Order } from '#modules/Sales/Api/Order';

/** @api */
export interface OrderMailProps {
  order: Order;
  /** Where the customer can look at the order. */
  orderUrl?: string;
  /** The merchant's words to the customer. */
  comment?: string;
  /** What layout XML has put in the container `sales.email.additional`. */
  additionalHtml: string;
}

/** @api */
export const ORDER_MAIL = mailTemplate<OrderMailProps>('Cerise_SalesEmail::email/order');
/** @api */
export const COMMENT_MAIL = mailTemplate<OrderMailProps>('Cerise_SalesEmail::email/order-comment');
/** @api */
export const CANCEL_MAIL = mailTemplate<OrderMailProps>('Cerise_SalesEmail::email/order-cancel');
/** @api */
export const INVOICE_MAIL = mailTemplate<OrderMailProps & { document: Invoice }>(
  'Cerise_SalesEmail::email/invoice',
);
/** @api */
export const SHIPMENT_MAIL = mailTemplate<OrderMailProps & { document: Shipment }>(
  'Cerise_SalesEmail::email/shipment',
);
/** @api */
export const CREDITMEMO_MAIL = mailTemplate<OrderMailProps & { document: Creditmemo }>(
  'Cerise_SalesEmail::email/creditmemo',
);
