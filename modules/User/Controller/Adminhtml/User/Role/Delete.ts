import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { requireRightsOfRole } from '../../../../Model/ownRights';
import { deleteRole } from '../../../../Model/roles';

export default class Delete extends DeleteController {
  static resource = 'Cerise_User::acl_roles';

  protected async delete(id: number): Promise<void> {
    await requireRightsOfRole(id);
    await deleteRole(id);
  }
}
