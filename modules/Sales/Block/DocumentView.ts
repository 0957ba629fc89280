import { Block } from '#framework/layout';
import { currentDocument, type SalesDocument } from '../Api/documents';
import { currentOrder, type Order } from '../Api/Order';

/** Gives a template the page's invoice, shipment or credit memo, and its order. @api */
export default class DocumentView extends Block {
  static override cacheable = false;

  override load(): { order: Order; document: SalesDocument } {
    return { order: currentOrder.get(), document: currentDocument.get() };
  }
}
