import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { requireOwnRights } from '#modules/User/Api/grantingRights';
import { deleteIntegration, getIntegration } from '../../../Model/integrations';

export default class Delete extends DeleteController {
  static resource = 'Cerise_Integration::integrations';

  protected async delete(id: number): Promise<void> {
    await requireOwnRights((await getIntegration(id)).resources);
    await deleteIntegration(id);
  }
}
