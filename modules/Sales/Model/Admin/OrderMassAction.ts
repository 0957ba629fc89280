import { currentRequest } from '#framework/http';
import { findAdmin } from '#modules/Backend/Api/access';
import { MassAction } from '#modules/Ui/Api/MassAction';
import type { ActionNote } from '../../Api/documents';

export abstract class OrderMassAction extends MassAction {
  readonly listing = 'sales_order_grid';

  protected abstract change(orderId: number, note: ActionNote): Promise<unknown>;

  async apply(ids: string[]): Promise<void> {
    const author = currentRequest.find() && (await findAdmin())?.name;
    // Two batches that overlap must lock their orders in the same sequence.
    for (const id of ids.map(Number).sort((a, b) => a - b)) await this.change(id, { author });
  }
}
