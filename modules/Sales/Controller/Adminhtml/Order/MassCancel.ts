import { resolve } from '#framework/context';
import { __ } from '#framework/i18n';
import { CancelOrder } from '../../../Api/CancelOrder';
import type { ActionNote } from '../../../Api/documents';
import { OrderMassAction } from '../../../Model/Admin/OrderMassAction';

export default class MassCancel extends OrderMassAction {
  static resource = 'Cerise_Sales::cancel';

  protected change(orderId: number, note: ActionNote): Promise<unknown> {
    return resolve(CancelOrder).execute(orderId, note);
  }

  override summary(count: number): string {
    return __('Canceled %1 order(s).', count);
  }
}
