import { resolve } from '#framework/context';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { Invoicing } from '../../../../Api/Invoicing';
import type { Order } from '../../../../Api/Order';
import { invoiceInput } from '../../../../Model/Admin/formInput';
import { OrderFormController } from '../../../../Model/Admin/orderControllers';

export default class NewInvoice extends OrderFormController {
  static resource = 'Cerise_Sales::invoice';
  protected override readonly action = 'invoice';

  protected title(): string {
    return __('New Invoice');
  }

  protected async submit(order: Order, request: HttpRequest): Promise<string> {
    const invoice = await resolve(Invoicing).create(order.id, await invoiceInput(request, order));
    return __('Invoice #%1 has been created.', invoice.incrementId);
  }
}
