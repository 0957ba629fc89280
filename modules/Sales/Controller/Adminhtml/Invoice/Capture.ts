import { resolve } from '#framework/context';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { Invoicing } from '../../../Api/Invoicing';
import { ButtonController } from '../../../Model/Admin/orderControllers';
import { callersNote } from '../../../Model/callersNote';

export default class Capture extends ButtonController {
  static resource = 'Cerise_Sales::capture';

  protected async act(request: HttpRequest): Promise<string> {
    await resolve(Invoicing).capture(request.idParam('invoice_id') ?? 0, await callersNote());
    return __('The invoice is paid.');
  }
}
