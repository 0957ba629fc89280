import { transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { Controller, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { Orders } from '#modules/Sales/Api/Orders';
import Drafts from '../../../../Model/Drafts';

/** Each draft has its own address, so that two tabs never share one. */
export default class Index extends Controller {
  static resource = 'Cerise_Sales::create';
  static inject = { drafts: Drafts, orders: Orders };
  declare protected readonly deps: Deps<typeof Index>;

  async execute(request: HttpRequest): Promise<Result> {
    const { drafts, orders } = this.deps;
    if (request.param('quote_id') === undefined) {
      const id = await transaction(() => drafts.start(request.idParam('customer_id') ?? 0));
      return redirect(url('sales/order_create/index', { quote_id: id }));
    }
    const { id } = await drafts.requested(request);
    const order = await orders.findByCart(id);
    if (order) return redirect(url('sales/order/view', { order_id: order.id }));

    await drafts.chooseMethods(id);
    await drafts.present(id);
    return page({ title: __('New order') });
  }
}
