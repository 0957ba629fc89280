import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { deleteGroup } from '../../../../Model/groups';

export default class Delete extends DeleteController {
  static resource = 'Cerise_Backend::store';
  protected override readonly listPath = 'adminhtml/system_store';

  protected delete(id: number): Promise<void> {
    return deleteGroup(id);
  }
}
