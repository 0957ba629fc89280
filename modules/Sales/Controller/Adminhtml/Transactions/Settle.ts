import { resolve } from '#framework/context';
import { UserError } from '#framework/error';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { ButtonController } from '../../../Model/Admin/orderControllers';
import { callersNote } from '../../../Model/callersNote';
import UnansweredOperations from '../../../Model/Payment/UnansweredOperations';

export default class Settle extends ButtonController {
  static resource = 'Cerise_Sales::settle_transaction';

  protected async act(request: HttpRequest): Promise<string> {
    const pending = { orderId: request.idParam('order_id') ?? 0, id: request.idParam('id') ?? 0 };
    const operations = resolve(UnansweredOperations);
    switch (request.param('outcome')) {
      case 'ask':
        await operations.askAgain(pending);
        return __('The payment provider has confirmed the transaction.');
      case 'made':
        await operations.confirm(pending, request.param('reference') ?? '', await callersNote());
        return __('The transaction has been recorded.');
      case 'not_made':
        await operations.dismiss(pending, await callersNote());
        return __('The transaction was marked as not made.');
      default:
        throw new UserError('Say whether the money has moved.');
    }
  }
}
