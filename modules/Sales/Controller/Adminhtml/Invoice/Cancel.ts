import { resolve } from '#framework/context';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { Invoicing } from '../../../Api/Invoicing';
import { ButtonController } from '../../../Model/Admin/orderControllers';
import { callersNote } from '../../../Model/callersNote';

export default class Cancel extends ButtonController {
  static resource = 'Cerise_Sales::invoice';

  protected async act(request: HttpRequest): Promise<string> {
    await resolve(Invoicing).cancel(request.idParam('invoice_id') ?? 0, await callersNote());
    return __('The invoice has been canceled.');
  }
}
