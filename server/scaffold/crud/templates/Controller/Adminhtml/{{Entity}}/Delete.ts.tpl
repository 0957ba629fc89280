import type { Deps } from 'cerise-commerce/framework/di';
import { __ } from 'cerise-commerce/framework/i18n';
import { DeleteController } from 'cerise-commerce/modules/UiForm/Api/DeleteController';
import {{Entity}}Repository from '../../../Model/{{Entity}}Repository';

export default class Delete extends DeleteController {
  static resource = '{{resource}}';
  static inject = { repository: {{Entity}}Repository };
  declare protected readonly deps: Deps<typeof Delete>;

  protected delete(id: number): Promise<void> {
    return this.deps.repository.delete([id]);
  }

  protected successMessage(): string {
    return __('The {{noun}} has been deleted.');
  }
}
