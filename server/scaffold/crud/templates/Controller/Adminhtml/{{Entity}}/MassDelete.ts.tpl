import type { Deps } from 'cerise-commerce/framework/di';
import { __ } from 'cerise-commerce/framework/i18n';
import { MassAction } from 'cerise-commerce/modules/Ui/Api/MassAction';
import {{Entity}}Repository from '../../../Model/{{Entity}}Repository';

export default class MassDelete extends MassAction {
  static resource = '{{resource}}';
  static inject = { repository: {{Entity}}Repository };
  declare protected readonly deps: Deps<typeof MassDelete>;

  readonly listing = '{{table}}_listing';

  apply(ids: string[]): Promise<void> {
    return this.deps.repository.delete(ids.map(Number));
  }

  summary(count: number): string {
    return __('{{Plural}} deleted: %1.', count);
  }
}
