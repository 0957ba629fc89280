import { resolve } from '#framework/context';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { Refunds } from '../../../../Api/Refunds';
import type { Order } from '../../../../Api/Order';
import { refundInput } from '../../../../Model/Admin/formInput';
import { OrderFormController } from '../../../../Model/Admin/orderControllers';

export default class NewCreditmemo extends OrderFormController {
  static resource = 'Cerise_Sales::creditmemo';

  protected title(): string {
    return __('New Credit Memo');
  }

  protected override async check(order: Order, request: HttpRequest): Promise<void> {
    await resolve(Refunds).preview(order.id, { invoiceId: request.idParam('invoice_id') });
  }

  protected async submit(order: Order, request: HttpRequest): Promise<string> {
    const creditmemo = await resolve(Refunds).create(order.id, await refundInput(request, order));
    return __('Credit memo #%1 has been created.', creditmemo.incrementId);
  }
}
