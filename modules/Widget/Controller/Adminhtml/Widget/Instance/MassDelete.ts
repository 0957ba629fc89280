import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';
import { deleteInstance, getInstance } from '../../../../Model/instances';

export default class MassDelete extends MassAction {
  static override resource = 'Cerise_Widget::widget_instance';
  readonly listing = 'widget_instance_listing';

  async apply(ids: string[]): Promise<void> {
    for (const id of ids) await deleteInstance(await getInstance(Number(id)));
  }

  override summary(count: number): string {
    return __('Deleted %1 widget(s).', count);
  }
}
