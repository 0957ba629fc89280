import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Decimal, formatMoney } from '#modules/Directory/Api/money';
import type { Creditmemo, DocumentFigures } from '../Api/documents';
import { Orders } from '../Api/Orders';
import { Refunds, type RefundRequest } from '../Api/Refunds';
import { SalesDocuments } from '../Api/SalesDocuments';
import { noteOf } from './Document/notes';
import { fileOf } from './Document/OrderFile';
import { assertAllowed } from './Document/orderRules';
import { assertRefundable, creditmemoFigures, refundable } from './Figures/refunding';
import GatewayOperations, { type Intent } from './Payment/GatewayOperations';
import { amountLeft, captureOf } from './Payment/transactions';

export default class OrderRefunds extends Refunds {
  static inject = { orders: Orders, documents: SalesDocuments, operations: GatewayOperations };
  constructor(private readonly deps: Deps<typeof OrderRefunds>) {
    super();
  }

  async preview(orderId: number, request: RefundRequest = {}): Promise<DocumentFigures> {
    const file = await fileOf(await this.deps.orders.get(orderId));
    assertAllowed(file, 'refund');
    return creditmemoFigures(file.order, refundable(file, request.invoiceId), request);
  }

  async create(orderId: number, request: RefundRequest = {}): Promise<Creditmemo> {
    const { orders, operations, documents } = this.deps;
    const id = await operations.run(async () => {
      const file = await fileOf(await orders.lock(orderId));
      assertAllowed(file, 'refund', request.revision);
      const source = refundable(file, request.invoiceId);
      const figures = creditmemoFigures(file.order, source, request);
      assertRefundable(file.order, source, figures);

      const amount = figures.baseGrandTotal;
      const intent: Intent = {
        action: 'creditmemo',
        figures,
        invoiceId: source.invoice?.id,
        note: noteOf(request),
      };
      if (!request.online || new Decimal(amount).isZero()) return operations.carryOut(file.order, intent);

      if (!source.invoice) throw new UserError('Choose the invoice to refund online.');
      const parent = operations.gatewayOf(file.order) && captureOf(file, source.invoice.id);
      if (!parent) {
        throw new UserError('This invoice was not paid online, so it can only be refunded offline.');
      }
      const left = amountLeft(file, parent);
      if (left.lt(amount)) {
        throw new UserError('The most money available to refund is %1.', formatMoney(left, parent.currency));
      }
      return operations.begin({ type: 'refund', parent, amount, intent });
    });
    return documents.get('creditmemo', id);
  }
}
