import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { deleteWebsite } from '../../../../Model/websites';

export default class Delete extends DeleteController {
  static resource = 'Cerise_Backend::store';
  protected override readonly listPath = 'adminhtml/system_store';

  protected delete(id: number): Promise<void> {
    return deleteWebsite(id);
  }
}
