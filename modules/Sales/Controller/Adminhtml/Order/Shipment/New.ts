import { resolve } from '#framework/context';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { Shipments } from '../../../../Api/Shipments';
import type { Order } from '../../../../Api/Order';
import { shipmentInput } from '../../../../Model/Admin/formInput';
import { OrderFormController } from '../../../../Model/Admin/orderControllers';

export default class NewShipment extends OrderFormController {
  static resource = 'Cerise_Sales::ship';
  protected override readonly action = 'ship';

  protected title(): string {
    return __('New Shipment');
  }

  protected async submit(order: Order, request: HttpRequest): Promise<string> {
    const shipment = await resolve(Shipments).create(order.id, await shipmentInput(request, order));
    return __('Shipment #%1 has been created.', shipment.incrementId);
  }
}
