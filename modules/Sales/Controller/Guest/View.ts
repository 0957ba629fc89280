import { currentStore } from '#framework/context';
import type { Deps } from '#framework/di';
import { NotFoundError, UserError } from '#framework/error';
import { Controller, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { throttled } from '#modules/Backend/Api/throttle';
import { submitForm } from '#modules/Customer/Api/formState';
import { Stores } from '#modules/Store/Api/Stores';
import type { Order } from '../../Api/Order';
import { Orders } from '../../Api/Orders';
import { admitToOrder } from '../../Api/shopperOrders';
import { orderPage } from '../../Model/Storefront/orderPage';

const GUESSES_PER_EMAIL = 10;
const GUESSES_PER_VISITOR = 30;

function folded(text: string | undefined): string {
  return (text ?? '').trim().normalize().toLowerCase();
}

export default class View extends Controller {
  static methods = ['GET', 'POST'];
  static inject = { orders: Orders, stores: Stores };
  declare protected readonly deps: Deps<typeof View>;

  async execute(request: HttpRequest): Promise<Result> {
    const formUrl = url('sales/guest/form');
    if (!request.isSafe) return submitForm(request, formUrl, () => this.lookUp(request));
    return orderPage(request).catch((error: unknown) => {
      if (error instanceof NotFoundError) return redirect(formUrl);
      throw error;
    });
  }

  private async lookUp(request: HttpRequest): Promise<Result> {
    const limits = {
      [`order-look-up:${folded(request.param('oar_email'))}`]: GUESSES_PER_EMAIL,
      [`order-look-up-from:${request.clientNetwork}`]: GUESSES_PER_VISITOR,
    };
    const order = await throttled(limits, async () => {
      const number = folded(request.param('oar_order_id')).replace(/^#/, '');
      const found =
        /^[\w-]+$/.test(number) && (await this.deps.orders.findByIncrementId(number.padStart(9, '0')));
      if (found && (await this.matches(found, request))) return found;
      throw new UserError(
        'No order matches these details. If you ordered with an account, sign in to see it.',
      );
    });
    await admitToOrder(order);
    return redirect(url('sales/guest/view', { order_id: order.id }));
  }

  /** An account's order needs its password. */
  private async matches(order: Order, request: HttpRequest): Promise<boolean> {
    const store = (await this.deps.stores.list()).find(({ id }) => id === order.storeId);
    return (
      order.customerId === null &&
      store?.websiteId === currentStore().websiteId &&
      folded(order.customerEmail) === folded(request.param('oar_email')) &&
      folded(order.billingAddress.lastname) === folded(request.param('oar_billing_lastname'))
    );
  }
}
