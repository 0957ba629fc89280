import { resolve } from '#framework/context';
import { __ } from '#framework/i18n';
import { OrderActions } from '../../../Api/OrderActions';
import type { ActionNote } from '../../../Api/documents';
import { OrderMassAction } from '../../../Model/Admin/OrderMassAction';

export default class MassHold extends OrderMassAction {
  static resource = 'Cerise_Sales::hold';

  protected change(orderId: number, note: ActionNote): Promise<unknown> {
    return resolve(OrderActions).hold(orderId, note);
  }

  override summary(count: number): string {
    return __('Put %1 order(s) on hold.', count);
  }
}
