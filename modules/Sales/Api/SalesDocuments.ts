import type { SearchCriteria, SearchResults } from '#framework/webapi';
import type { Creditmemo, DocumentKind, DocumentsByKind, Invoice, Shipment } from './documents';

/** Oldest first. @api */
export interface OrderDocuments {
  invoices: Invoice[];
  shipments: Shipment[];
  creditmemos: Creditmemo[];
}

/** Reads invoices, shipments and credit memos. It does not check who is asking. @api */
export abstract class SalesDocuments {
  /** @throws NotFoundError */
  abstract get<Kind extends DocumentKind>(kind: Kind, id: number): Promise<DocumentsByKind[Kind]>;
  abstract forOrder(orderId: number): Promise<OrderDocuments>;
  /** Fields have their REST names, such as `entity_id`, `order_id` and `created_at`. */
  abstract getList<Kind extends DocumentKind>(
    kind: Kind,
    criteria?: SearchCriteria,
  ): Promise<SearchResults<DocumentsByKind[Kind]>>;
}
