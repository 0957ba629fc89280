import type { Deps } from '#framework/di';
import { Controller, redirect, url, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { CurrentCart } from '#modules/Checkout/Api/CurrentCart';
import { currentOrder } from '#modules/Sales/Api/Order';
import { METHOD_CODE } from '../../Model/Client';

export default class Pending extends Controller {
  static inject = { current: CurrentCart };
  declare protected readonly deps: Deps<typeof Pending>;

  async execute(): Promise<Result> {
    const order = await this.deps.current.lastOrder();
    const isUnpaid = order?.paymentMethod === METHOD_CODE && order.state === 'pending_payment';
    if (!isUnpaid) return redirect(url('checkout/onepage/success'));
    currentOrder.set(order);
    return page({ title: __('Your order awaits payment') });
  }
}
