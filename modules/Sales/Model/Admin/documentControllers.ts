import { resolve } from '#framework/context';
import { UserError } from '#framework/error';
import { addMessage, Controller, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { page } from '#framework/layout';
import { Listings } from '#modules/Ui/Api/Listings';
import { DocumentPdf, pdfResponse } from '../../Api/DocumentPdf';
import { currentDocument, type DocumentKind } from '../../Api/documents';
import { currentOrder } from '../../Api/Order';
import { Orders } from '../../Api/Orders';
import { SalesDocuments } from '../../Api/SalesDocuments';
import { documentTitle } from './links';

const MAX_PRINTED = 200;

export abstract class DocumentViewController extends Controller {
  protected abstract readonly kind: DocumentKind;

  async execute(request: HttpRequest): Promise<Result> {
    const document = await resolve(SalesDocuments).get(this.kind, request.idParam(`${this.kind}_id`) ?? 0);
    currentDocument.set(document);
    currentOrder.set(await resolve(Orders).get(document.orderId));
    return page({ title: documentTitle(document) });
  }
}

/** Prints one document, or those that are selected in their own grid or by their orders. */
export abstract class PrintController extends Controller {
  static override methods = ['GET', 'POST'];
  static isLogged = false;

  protected abstract readonly kind: DocumentKind;

  async execute(request: HttpRequest): Promise<Result> {
    const { kind } = this;
    const printer = resolve(DocumentPdf);
    if (request.isSafe) {
      const document = await resolve(SalesDocuments).get(kind, request.idParam(`${kind}_id`) ?? 0);
      return pdfResponse(await printer.render([document]));
    }

    const byOrder = request.param('by') === 'order';
    try {
      const listing = byOrder ? 'sales_order_grid' : `sales_order_${kind}_grid`;
      const ids = await resolve(Listings).selectedIds(listing, request.params);
      const filters = [{ field: byOrder ? 'order_id' : 'entity_id', conditionType: 'in', value: ids.join() }];
      const found = await resolve(SalesDocuments).getList(kind, {
        filterGroups: [{ filters }],
        pageSize: MAX_PRINTED,
      });
      if (found.totalCount > MAX_PRINTED) {
        throw new UserError('Print at most %1 documents at a time.', MAX_PRINTED);
      }
      return pdfResponse(await printer.render(found.items));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      await addMessage('error', error.message);
      return redirect(url(`sales/${byOrder ? 'order' : kind}/index`), 303);
    }
  }
}
