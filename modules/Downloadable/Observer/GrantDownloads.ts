import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import type { InvoiceEvent } from '#modules/Sales/Api/orderEvents';
import { announceDownloads } from '../Model/announceDownloads';
import PurchaseRecorder from '../Model/PurchaseRecorder';

export default class GrantDownloads {
  static inject = { recorder: PurchaseRecorder };
  constructor(private readonly deps: Deps<typeof GrantDownloads>) {}

  async execute({ order, invoice }: InvoiceEvent): Promise<void> {
    // A payment method may invoice the order before it is announced as placed.
    if (!(await this.deps.recorder.record(order))) return;
    let granted = 0;
    for (const { orderItemId, qty } of invoice.items) {
      const change = { where: { orderItemId }, data: { qtyPaid: { increment: qty } } };
      granted += (await db().downloadableLinkPurchased.updateMany(change)).count;
    }
    if (granted > 0 && Number(order.baseGrandTotal) > 0) await announceDownloads(order);
  }
}
