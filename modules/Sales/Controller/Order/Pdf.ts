import type { Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { DocumentPdf, pdfResponse } from '../../Api/DocumentPdf';
import { visitorsOrder } from '../../Api/shopperOrders';
import { shopperDocuments } from '../../Model/Storefront/shopperDocuments';

/** An invoice or a refund of an order that the visitor may see, whether customer or guest. */
export default class Pdf extends Controller {
  static inject = { printer: DocumentPdf };
  declare protected readonly deps: Deps<typeof Pdf>;

  async execute(request: HttpRequest): Promise<Result> {
    const order = await visitorsOrder(request.idParam('order_id'));
    const { invoices, creditmemos } = await shopperDocuments(order.id);
    const document = [...invoices, ...creditmemos].find(
      ({ kind, id }) => id === request.idParam(`${kind}_id`),
    );
    if (!document) throw new NotFoundError('This document does not exist.');
    return pdfResponse(await this.deps.printer.render([document]));
  }
}
