import { transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Decimal, formatMoney } from '#modules/Directory/Api/money';
import type { ActionNote, DocumentFigures, Invoice } from '../Api/documents';
import { Invoicing, type InvoiceRequest } from '../Api/Invoicing';
import { Orders } from '../Api/Orders';
import { SalesDocuments } from '../Api/SalesDocuments';
import DocumentWriter from './Document/DocumentWriter';
import { noteOf } from './Document/notes';
import { fileOf, type OrderFile } from './Document/OrderFile';
import { assertAllowed, assertSettled } from './Document/orderRules';
import { invoiceFigures } from './Figures/billing';
import GatewayOperations, { type Intent, type Pending } from './Payment/GatewayOperations';
import { amountLeft } from './Payment/transactions';

export default class OrderInvoicing extends Invoicing {
  static inject = {
    orders: Orders,
    documents: SalesDocuments,
    writer: DocumentWriter,
    operations: GatewayOperations,
  };
  constructor(private readonly deps: Deps<typeof OrderInvoicing>) {
    super();
  }

  async preview(orderId: number, request: InvoiceRequest = {}): Promise<DocumentFigures> {
    const file = await fileOf(await this.deps.orders.get(orderId));
    assertAllowed(file, 'invoice');
    return invoiceFigures(file, request);
  }

  async create(orderId: number, request: InvoiceRequest = {}): Promise<Invoice> {
    const id = await this.deps.operations.run(async () => {
      const file = await fileOf(await this.deps.orders.lock(orderId));
      assertAllowed(file, 'invoice', request.revision);
      const figures = invoiceFigures(file, request);
      const note = noteOf(request);
      if (request.capture === 'not_capture') {
        return (await this.deps.writer.invoice(file.order, figures, 'open', note)).id;
      }
      return this.collect(
        file,
        figures.baseGrandTotal,
        { action: 'invoice', figures, note },
        request.capture,
      );
    });
    return this.deps.documents.get('invoice', id);
  }

  async capture(invoiceId: number, note: ActionNote = {}): Promise<Invoice> {
    await this.deps.operations.run(async () => {
      const { file, invoice } = await this.lockOpen(invoiceId);
      return this.collect(file, invoice.baseGrandTotal, { action: 'pay', invoiceId, note: noteOf(note) });
    });
    return this.deps.documents.get('invoice', invoiceId);
  }

  cancel(invoiceId: number, note: ActionNote = {}): Promise<Invoice> {
    return transaction(async () => {
      const { file } = await this.lockOpen(invoiceId);
      return this.deps.writer.closeInvoice(file.order, invoiceId, 'canceled', note);
    });
  }

  private collect(
    file: OrderFile,
    amount: string,
    intent: Intent,
    mode?: 'online' | 'offline',
  ): Promise<number | Pending> {
    const { operations } = this.deps;
    const parent = operations.openAuthorization(file);
    if (mode === 'online' && !parent) throw new UserError('The order has no authorisation to capture.');
    if (mode === 'offline' || !parent || new Decimal(amount).isZero()) {
      return operations.carryOut(file.order, intent);
    }
    const left = amountLeft(file, parent);
    if (left.lt(amount)) {
      throw new UserError('Only %1 is left to capture.', formatMoney(left, parent.currency));
    }
    return operations.begin({ type: 'capture', parent, amount, intent });
  }

  private async lockOpen(invoiceId: number): Promise<{ file: OrderFile; invoice: Invoice }> {
    const { orderId, incrementId } = await this.deps.documents.get('invoice', invoiceId);
    const file = await fileOf(await this.deps.orders.lock(orderId));
    assertSettled(file);
    const invoice = file.invoices.find(({ id, state }) => id === invoiceId && state === 'open');
    if (!invoice) throw new UserError('Invoice #%1 is already paid or canceled.', incrementId);
    if (file.order.state === 'holded') throw new UserError('Order #%1 is on hold.', file.order.incrementId);
    return { file, invoice };
  }
}
