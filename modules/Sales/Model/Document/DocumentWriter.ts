import { db, queryOne, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { formatMoney, sum } from '#modules/Directory/Api/money';
import { Stock } from '#modules/Inventory/Api/Stock';
import type { Prisma } from '#prisma';
import type {
  ActionNote,
  Creditmemo,
  DocumentFigures,
  DocumentLine,
  Invoice,
  Shipment,
} from '../../Api/documents';
import type { Order } from '../../Api/Order';
import type { CreditmemoEvent, InvoiceEvent, ShipmentEvent } from '../../Api/orderEvents';
import { OrderHistory } from '../../Api/OrderHistory';
import { Orders } from '../../Api/Orders';
import { SalesDocuments } from '../../Api/SalesDocuments';
import { announce, entryFor, noteOf } from './notes';
import { fileOf } from './OrderFile';
import { impliedState } from './orderRules';
import { countedItems, saveProgress, stockIn } from './progress';
import type { TrackRow } from './tracks';

type Content = Partial<Omit<Prisma.SalesDocumentUncheckedCreateInput, 'items' | 'fees'>> & {
  kind: string;
  items: readonly DocumentLine[];
};

async function insert(order: Order, content: Content, note: ActionNote): Promise<number> {
  const counter = await queryOne<{ last: number }>(sql`
    INSERT INTO sales_document_counter AS c VALUES (${content.kind}, 1)
    ON CONFLICT (kind) DO UPDATE SET last = c.last + 1 RETURNING last`);
  const { id } = await db().salesDocument.create({
    data: {
      ...content,
      orderId: order.id,
      incrementId: String(counter?.last).padStart(9, '0'),
      totalQty: sum(content.items.map((line) => line.qty)).toString(),
      comment: noteOf(note).comment,
      isCommentVisible: note.isVisibleOnFront,
      items: { createMany: { data: [...content.items] } },
    },
    select: { id: true },
  });
  return id;
}

function totalOf(order: Order, figures: DocumentFigures): string {
  return formatMoney(figures.baseGrandTotal, order.baseCurrencyCode);
}

/** Writes what has been decided. The caller has locked the order, and has checked that it is allowed. */
export default class DocumentWriter {
  static inject = { orders: Orders, history: OrderHistory, documents: SalesDocuments, stock: Stock };
  constructor(private readonly deps: Deps<typeof DocumentWriter>) {}

  async invoice(
    before: Order,
    figures: DocumentFigures,
    state: 'open' | 'paid',
    note: ActionNote,
  ): Promise<Invoice> {
    const id = await insert(before, { ...figures, kind: 'invoice', state }, note);
    await saveProgress(before.id, countedItems(before, 'qtyInvoiced', figures.items));
    const invoice = await this.deps.documents.get('invoice', id);
    const phrase = state === 'paid' ? 'Invoice #%1 for %2 was paid.' : 'Invoice #%1 for %2 was issued.';
    const order = await this.conclude(
      before.id,
      note,
      __(phrase, invoice.incrementId, totalOf(before, figures)),
    );
    await announce<InvoiceEvent>('sales_order_invoice_save_after', order, note, { invoice });
    if (state === 'paid') await announce<InvoiceEvent>('sales_order_invoice_pay', order, note, { invoice });
    return invoice;
  }

  async closeInvoice(
    before: Order,
    id: number,
    state: 'paid' | 'canceled',
    note: ActionNote,
  ): Promise<Invoice> {
    await db().salesDocument.update({ where: { id }, data: { state, updatedAt: new Date() } });
    const invoice = await this.deps.documents.get('invoice', id);
    await saveProgress(
      before.id,
      state === 'paid' ? [] : countedItems(before, 'qtyInvoiced', invoice.items, -1),
    );
    const phrase = state === 'paid' ? 'Invoice #%1 for %2 was paid.' : 'Invoice #%1 for %2 was canceled.';
    const order = await this.conclude(
      before.id,
      note,
      __(phrase, invoice.incrementId, totalOf(before, invoice)),
    );
    const event = state === 'paid' ? 'sales_order_invoice_pay' : 'sales_order_invoice_cancel';
    await announce<InvoiceEvent>(event, order, note, { invoice });
    return invoice;
  }

  async shipment(
    before: Order,
    items: DocumentLine[],
    tracks: TrackRow[],
    note: ActionNote,
  ): Promise<Shipment> {
    const id = await insert(
      before,
      { kind: 'shipment', items, tracks: { createMany: { data: tracks } } },
      note,
    );
    await saveProgress(before.id, countedItems(before, 'qtyShipped', items));
    const shipment = await this.deps.documents.get('shipment', id);
    const order = await this.conclude(before.id, note, __('Shipment #%1 was sent.', shipment.incrementId));
    await announce<ShipmentEvent>('sales_order_shipment_save_after', order, note, { shipment });
    return shipment;
  }

  async creditmemo(
    before: Order,
    figures: DocumentFigures,
    invoiceId: number | undefined,
    note: ActionNote,
  ): Promise<Creditmemo> {
    const id = await insert(before, { ...figures, kind: 'creditmemo', invoiceId }, note);
    await saveProgress(before.id, countedItems(before, 'qtyRefunded', figures.items));
    const returned = figures.items.filter((line) => line.backToStock);
    const why = { reason: 'creditmemo_created', reference: before.incrementId };
    await this.deps.stock.release(stockIn(before, 'qtyRefunded', returned), why);

    const creditmemo = await this.deps.documents.get('creditmemo', id);
    const summary = __('Credit memo #%1 refunded %2.', creditmemo.incrementId, totalOf(before, figures));
    const order = await this.conclude(before.id, note, summary);
    await announce<CreditmemoEvent>('sales_order_creditmemo_save_after', order, note, { creditmemo });
    return creditmemo;
  }

  async cancellation(before: Order, figures: DocumentFigures, note: ActionNote): Promise<Order> {
    await insert(before, { ...figures, kind: 'cancellation' }, note);
    await saveProgress(before.id, countedItems(before, 'qtyCanceled', figures.items));
    const why = { reason: 'order_canceled', reference: before.incrementId };
    await this.deps.stock.release(stockIn(before, 'qtyCanceled', figures.items), why);
    const order = await this.conclude(
      before.id,
      note,
      __('%1 of the order was canceled.', totalOf(before, figures)),
    );
    await announce('order_cancel_after', order, note, {});
    return order;
  }

  private async conclude(orderId: number, note: ActionNote, summary: string): Promise<Order> {
    const file = await fileOf(await this.deps.orders.get(orderId));
    // A provider may report a payment for an order on hold, which stays on hold.
    const state = file.order.state === 'holded' ? undefined : impliedState(file);
    return this.deps.history.record(orderId, { ...entryFor(note, summary), state });
  }
}
