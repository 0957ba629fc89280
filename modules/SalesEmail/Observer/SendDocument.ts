import type { CreditmemoEvent, InvoiceEvent, OrderEvent, TrackEvent } from '#modules/Sales/Api/orderEvents';
import { queueSalesMail } from '../Model/SendSalesMail';

type DocumentEvent = OrderEvent & Partial<InvoiceEvent & TrackEvent & CreditmemoEvent>;

export default class SendDocument {
  async execute({
    order,
    notify,
    comment,
    invoice,
    shipment,
    creditmemo,
    track,
  }: DocumentEvent): Promise<void> {
    const document = creditmemo ?? shipment ?? invoice;
    if (!notify || !document) return;
    const { kind, id } = document;
    // An invoice that is paid at once fires two events, and gets one mail.
    const key = [kind, id, invoice?.state, track?.id].join(':');
    await queueSalesMail(order, kind, { key, comment, document: { kind, id } });
  }
}
