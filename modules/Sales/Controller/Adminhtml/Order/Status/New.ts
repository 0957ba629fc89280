import { Controller, forward, type Result } from '#framework/http';

export default class NewStatus extends Controller {
  static resource = 'Cerise_Sales::order_statuses';

  execute(): Result {
    return forward('sales/order_status/edit');
  }
}
