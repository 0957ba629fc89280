import type { Deps } from '#framework/di';
import { Controller, redirect, url, type Result } from '#framework/http';
import { PaymentMethods } from '#modules/Payment/Api/PaymentMethods';
import { CurrentCart } from '../../Api/CurrentCart';

/** Sends the shopper to where their last order is paid, for as long as it awaits payment. */
export default class Pay extends Controller {
  static inject = { current: CurrentCart, payments: PaymentMethods };
  declare protected readonly deps: Deps<typeof Pay>;

  async execute(): Promise<Result> {
    const order = await this.deps.current.lastOrder();
    const isUnpaid = order?.state === 'pending_payment';
    const location = isUnpaid
      ? await this.deps.payments.find(order.paymentMethod)?.paymentUrl?.(order)
      : undefined;
    return redirect(location ?? url('checkout/onepage/success'));
  }
}
