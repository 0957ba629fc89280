import { Block } from '#framework/layout';
import type { SalesDocument } from '../../Api/documents';
import { currentOrder, type Order } from '../../Api/Order';
import { documentUrl, documentTitle } from '../../Model/Admin/links';
import { documentsOf } from '../../Model/Document/OrderFile';

interface Row {
  document: SalesDocument;
  label: string;
  viewUrl: string;
  printUrl: string;
}

/** The order's invoices, shipments and credit memos, oldest first. */
export default class OrderRecords extends Block {
  override async load(): Promise<{ order: Order; rows: Row[] }> {
    const order = currentOrder.get();
    const { invoices, shipments, creditmemos } = await documentsOf(order.id);
    const rows = [...invoices, ...shipments, ...creditmemos]
      .sort((a, b) => a.id - b.id)
      .map((document) => ({
        document,
        label: documentTitle(document),
        viewUrl: documentUrl(document),
        printUrl: documentUrl(document, 'print'),
      }));
    return { order, rows };
  }
}
