import type { Deps } from '#framework/di';
import { searchCriteriaInput, searchResultsSchema } from '#framework/webapi';
import type { SearchCriteria, SearchResults } from '#framework/webapi';
import type { DocumentKind } from '../../Api/documents';
import type { Order } from '../../Api/Order';
import { Orders } from '../../Api/Orders';
import { SalesDocuments } from '../../Api/SalesDocuments';
import { readOrdersById } from '../readOrders';
import { creditmemoSchema, documentPayload, invoiceSchema, shipmentSchema } from './documentPayloads';
import { byId } from './inputs';

export default class DocumentService {
  static inject = { documents: SalesDocuments, orders: Orders };
  constructor(private readonly deps: Deps<typeof DocumentService>) {}

  static schemas = {
    invoice: { input: byId, output: invoiceSchema },
    shipment: { input: byId, output: shipmentSchema },
    creditmemo: { input: byId, output: creditmemoSchema },
    invoices: { input: searchCriteriaInput, output: searchResultsSchema(invoiceSchema) },
    shipments: { input: searchCriteriaInput, output: searchResultsSchema(shipmentSchema) },
    creditmemos: { input: searchCriteriaInput, output: searchResultsSchema(creditmemoSchema) },
  };

  invoice(id: number): Promise<object> {
    return this.one('invoice', id);
  }

  shipment(id: number): Promise<object> {
    return this.one('shipment', id);
  }

  creditmemo(id: number): Promise<object> {
    return this.one('creditmemo', id);
  }

  invoices(criteria?: SearchCriteria): Promise<SearchResults<object>> {
    return this.list('invoice', criteria);
  }

  shipments(criteria?: SearchCriteria): Promise<SearchResults<object>> {
    return this.list('shipment', criteria);
  }

  creditmemos(criteria?: SearchCriteria): Promise<SearchResults<object>> {
    return this.list('creditmemo', criteria);
  }

  private async one(kind: DocumentKind, id: number): Promise<object> {
    const document = await this.deps.documents.get(kind, id);
    return documentPayload(document, await this.deps.orders.get(document.orderId));
  }

  private async list(kind: DocumentKind, criteria?: SearchCriteria): Promise<SearchResults<object>> {
    const results = await this.deps.documents.getList(kind, criteria);
    const orders = await readOrdersById(results.items.map(({ orderId }) => orderId));
    const ordersById = new Map(orders.map((order) => [order.id, order]));
    const items = results.items.map((item) => documentPayload(item, ordersById.get(item.orderId) as Order));
    return { ...results, items };
  }
}
