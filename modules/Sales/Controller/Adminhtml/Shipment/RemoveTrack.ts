import { resolve } from '#framework/context';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { Shipments } from '../../../Api/Shipments';
import { ButtonController } from '../../../Model/Admin/orderControllers';
import { callersNote } from '../../../Model/callersNote';

export default class RemoveTrack extends ButtonController {
  static resource = 'Cerise_Sales::ship';

  protected async act(request: HttpRequest): Promise<string> {
    await resolve(Shipments).removeTrack(request.idParam('track_id') ?? 0, await callersNote());
    return __('The tracking number has been removed.');
  }
}
