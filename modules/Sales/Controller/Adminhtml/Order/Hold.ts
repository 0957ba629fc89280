import { resolve } from '#framework/context';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { OrderActions } from '../../../Api/OrderActions';
import { ButtonController } from '../../../Model/Admin/orderControllers';
import { callersNote } from '../../../Model/callersNote';

export default class Hold extends ButtonController {
  static resource = 'Cerise_Sales::hold';

  protected async act(request: HttpRequest): Promise<string> {
    await resolve(OrderActions).hold(request.idParam('order_id') ?? 0, await callersNote());
    return __('The order is on hold.');
  }
}
