import { resolve } from '#framework/context';
import { UserError } from '#framework/error';
import { currentRequest } from '#framework/http';
import { Block } from '#framework/layout';
import type { DocumentFigures } from '../../Api/documents';
import { Invoicing } from '../../Api/Invoicing';
import { currentOrder, type Order } from '../../Api/Order';
import { Refunds } from '../../Api/Refunds';
import { invoiceInput, refundInput } from '../../Model/Admin/formInput';
import { fileOf } from '../../Model/Document/OrderFile';
import { assertRefundable, refundable } from '../../Model/Figures/refunding';

interface Preview {
  order: Order;
  figures?: DocumentFigures;
  problem?: string;
}

/** The totals that the invoice or credit memo form would give as it is filled in. */
export default class DocumentPreview extends Block {
  override async load(): Promise<Preview> {
    const order = currentOrder.get();
    const request = currentRequest.get();
    const preview: Preview = { order };
    try {
      if (this.arguments['kind'] === 'invoice') {
        preview.figures = await resolve(Invoicing).preview(order.id, await invoiceInput(request, order));
      } else {
        const wanted = await refundInput(request, order);
        preview.figures = await resolve(Refunds).preview(order.id, wanted);
        assertRefundable(order, refundable(await fileOf(order), wanted.invoiceId), preview.figures);
      }
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      preview.problem = error.message;
    }
    return preview;
  }
}
