import { resolve } from '#framework/context';
import { UserError } from '#framework/error';
import {
  addMessage,
  Controller,
  redirect,
  refererUrl,
  url,
  type HttpRequest,
  type Result,
} from '#framework/http';
import { fragment, page } from '#framework/layout';
import { currentOrder, type Order } from '../../Api/Order';
import type { OrderAction } from '../../Api/OrderActions';
import { Orders } from '../../Api/Orders';
import { fileOf } from '../Document/OrderFile';
import { assertAllowed } from '../Document/orderRules';
import { orderUrl } from './links';

async function openOrder(request: HttpRequest): Promise<Order> {
  const order = await resolve(Orders).get(request.idParam('order_id') ?? 0);
  currentOrder.set(order);
  return order;
}

/** Shows a refusal on the next page. Gives whether `work` succeeded. */
async function attempt(work: () => Promise<unknown>): Promise<boolean> {
  try {
    await work();
    return true;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    await addMessage('error', error.message);
    return false;
  }
}

/** A button that changes something, and returns to its page. */
export abstract class ButtonController extends Controller {
  static override methods = ['POST'];

  /** Gives the message of success. */
  protected abstract act(request: HttpRequest): Promise<string>;

  async execute(request: HttpRequest): Promise<Result> {
    await attempt(async () => addMessage('success', await this.act(request)));
    return redirect(refererUrl() ?? url('sales/order/index'), 303);
  }
}

/** A form about one order. It posts to its own address, and after a refusal is shown again as it was filled in. */
export abstract class OrderFormController extends Controller {
  static override methods = ['GET', 'POST'];

  /** What must be possible for the form to be shown. */
  protected readonly action?: OrderAction;
  protected abstract title(order: Order, request: HttpRequest): string;
  /** Gives the message of success. */
  protected abstract submit(order: Order, request: HttpRequest): Promise<string>;

  /** @throws UserError if there is no form to show. */
  protected async check(order: Order, _request: HttpRequest): Promise<void> {
    if (this.action) assertAllowed(await fileOf(order), this.action);
  }

  async execute(request: HttpRequest): Promise<Result> {
    const before = await openOrder(request);
    const leave = redirect(orderUrl(before.id), 303);
    if (!(await attempt(() => this.check(before, request)))) return leave;
    if (request.isSafe) return page({ title: this.title(before, request) });
    if (await attempt(async () => addMessage('success', await this.submit(before, request)))) return leave;
    return page({ title: this.title(await openOrder(request), request), status: 422 });
  }
}

/** Works out a form's totals again, and changes nothing. */
export abstract class PreviewController extends Controller {
  static override methods = ['POST'];
  static isLogged = false;

  protected abstract readonly handle: string;

  async execute(request: HttpRequest): Promise<Result> {
    await openOrder(request);
    return fragment(['admin-1column', 'default', this.handle], 'document_preview');
  }
}
