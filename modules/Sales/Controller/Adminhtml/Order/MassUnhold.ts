import { resolve } from '#framework/context';
import { __ } from '#framework/i18n';
import { OrderActions } from '../../../Api/OrderActions';
import type { ActionNote } from '../../../Api/documents';
import { OrderMassAction } from '../../../Model/Admin/OrderMassAction';

export default class MassUnhold extends OrderMassAction {
  static resource = 'Cerise_Sales::unhold';

  protected change(orderId: number, note: ActionNote): Promise<unknown> {
    return resolve(OrderActions).unhold(orderId, note);
  }

  override summary(count: number): string {
    return __('Released %1 order(s) from hold.', count);
  }
}
