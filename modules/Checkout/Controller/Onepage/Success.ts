import type { Deps } from '#framework/di';
import { dispatch } from '#framework/event';
import { Controller, redirect, url, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { currentOrder } from '#modules/Sales/Api/Order';
import { CurrentCart } from '../../Api/CurrentCart';

export default class Success extends Controller {
  static inject = { current: CurrentCart };
  declare protected readonly deps: Deps<typeof Success>;

  async execute(): Promise<Result> {
    const order = await this.deps.current.lastOrder();
    if (!order || order.state === 'canceled') return redirect(url('checkout/cart'));
    currentOrder.set(order);
    await dispatch('checkout_onepage_controller_success_action', { order });
    return page({ title: __('Thank you for your order') });
  }
}
