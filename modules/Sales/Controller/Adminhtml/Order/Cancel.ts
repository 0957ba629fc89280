import { resolve } from '#framework/context';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { CancelOrder } from '../../../Api/CancelOrder';
import { ButtonController } from '../../../Model/Admin/orderControllers';
import { callersNote } from '../../../Model/callersNote';

export default class Cancel extends ButtonController {
  static resource = 'Cerise_Sales::cancel';

  protected async act(request: HttpRequest): Promise<string> {
    await resolve(CancelOrder).execute(request.idParam('order_id') ?? 0, await callersNote());
    return __('Whatever was still open has been canceled.');
  }
}
