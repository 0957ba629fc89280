import { resolve } from '#framework/context';
import { noteChange } from '#modules/Backend/Api/changes';
import { CustomerGroups } from '#modules/CustomerGroup/Api/CustomerGroups';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';

export default class Delete extends DeleteController {
  static override resource = 'Cerise_Customer::group';

  protected async delete(id: number): Promise<void> {
    const groups = resolve(CustomerGroups);
    const before = await groups.get(id);
    await groups.delete(id);
    await noteChange({ entity: 'customer group', id, label: before.code, before });
  }
}
