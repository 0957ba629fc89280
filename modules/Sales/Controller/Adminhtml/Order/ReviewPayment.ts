import { resolve } from '#framework/context';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { OrderActions } from '../../../Api/OrderActions';
import { ButtonController } from '../../../Model/Admin/orderControllers';
import { callersNote } from '../../../Model/callersNote';

export default class ReviewPayment extends ButtonController {
  static resource = 'Cerise_Sales::review_payment';

  protected async act(request: HttpRequest): Promise<string> {
    await resolve(OrderActions).acceptPayment(request.idParam('order_id') ?? 0, await callersNote());
    return __('The payment has been accepted.');
  }
}
