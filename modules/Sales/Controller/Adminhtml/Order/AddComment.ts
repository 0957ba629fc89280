import { resolve } from '#framework/context';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { OrderActions } from '../../../Api/OrderActions';
import { ButtonController } from '../../../Model/Admin/orderControllers';
import { noteInput } from '../../../Model/Admin/formInput';

export default class AddComment extends ButtonController {
  static resource = 'Cerise_Sales::comment';

  protected async act(request: HttpRequest): Promise<string> {
    await resolve(OrderActions).comment(request.idParam('order_id') ?? 0, {
      ...(await noteInput(request)),
      status: request.param('status'),
    });
    return __('The history has been updated.');
  }
}
