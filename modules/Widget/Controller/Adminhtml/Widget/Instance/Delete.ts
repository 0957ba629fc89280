import { noteChange } from '#modules/Backend/Api/changes';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { deleteInstance, getInstance } from '../../../../Model/instances';

export default class Delete extends DeleteController {
  static override resource = 'Cerise_Widget::widget_instance';

  protected async delete(id: number): Promise<void> {
    const before = await getInstance(id);
    await deleteInstance(before);
    await noteChange({ entity: 'widget', id, label: before.title, before });
  }
}
