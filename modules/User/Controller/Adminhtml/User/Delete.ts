import { UserError } from '#framework/error';
import { currentAdmin } from '#modules/Backend/Api/access';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { requireRightsOfRole } from '../../../Model/ownRights';
import { deleteUser, getUser } from '../../../Model/users';

export default class Delete extends DeleteController {
  static resource = 'Cerise_User::acl_users';

  protected async delete(id: number): Promise<void> {
    if (id === (await currentAdmin()).id) throw new UserError('You cannot delete your own account.');
    await requireRightsOfRole((await getUser(id)).roleId);
    await deleteUser(id);
  }
}
