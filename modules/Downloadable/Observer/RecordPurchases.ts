import type { Deps } from '#framework/di';
import type { Order } from '#modules/Sales/Api/Order';
import { announceDownloads } from '../Model/announceDownloads';
import PurchaseRecorder from '../Model/PurchaseRecorder';

export default class RecordPurchases {
  static inject = { recorder: PurchaseRecorder };
  constructor(private readonly deps: Deps<typeof RecordPurchases>) {}

  async execute({ order }: { order: Order }): Promise<void> {
    const hasDownloads = await this.deps.recorder.record(order);
    if (hasDownloads && Number(order.baseGrandTotal) === 0) await announceDownloads(order);
  }
}
