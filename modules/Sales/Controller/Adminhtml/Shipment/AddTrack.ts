import { resolve } from '#framework/context';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { Shipments } from '../../../Api/Shipments';
import { ButtonController } from '../../../Model/Admin/orderControllers';
import { noteInput, trackInput } from '../../../Model/Admin/formInput';

export default class AddTrack extends ButtonController {
  static resource = 'Cerise_Sales::ship';

  protected async act(request: HttpRequest): Promise<string> {
    await resolve(Shipments).addTrack(
      request.idParam('shipment_id') ?? 0,
      trackInput(request, 0),
      await noteInput(request),
    );
    return __('The tracking number has been added.');
  }
}
