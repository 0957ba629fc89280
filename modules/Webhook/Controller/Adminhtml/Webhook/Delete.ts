import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { deleteWebhook } from '../../../Model/webhooks';

export default class Delete extends DeleteController {
  static resource = 'Cerise_Webhook::webhooks';

  protected delete(id: number): Promise<void> {
    return deleteWebhook(id);
  }
}
