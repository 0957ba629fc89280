import { argument, type Deps } from '#framework/di';
import { currentRequest } from '#framework/http';
import { Block } from '#framework/layout';
import { currentCustomer } from '#modules/Customer/Api/currentCustomer';
import { customerOrders, type OrderSummaries } from '../../Model/Storefront/customerOrders';

/** The customer's orders, newest first. With the argument `limit`, only the latest. */
export default class History extends Block {
  static inject = { pageSize: argument(10) };
  static template = 'Cerise_Sales::order/history';
  static cacheable = false;
  declare protected readonly deps: Deps<typeof History>;

  async load(): Promise<OrderSummaries> {
    const limit = Number(this.arguments['limit']);
    const page = limit ? 1 : currentRequest.get().idParam('p') || 1;
    return customerOrders((await currentCustomer()).id, limit || this.deps.pageSize, page);
  }
}
