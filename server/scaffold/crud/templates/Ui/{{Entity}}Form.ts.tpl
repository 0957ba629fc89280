import type { Deps } from 'cerise-commerce/framework/di';
import { FormDataProvider, type FormRecord } from 'cerise-commerce/modules/UiForm/Api/FormDataProvider';
import {{Entity}}Repository, { type {{Entity}}Record } from '../Model/{{Entity}}Repository';

export default class {{Entity}}Form extends FormDataProvider {
  static inject = { ...FormDataProvider.inject, repository: {{Entity}}Repository };
  declare protected readonly deps: Deps<typeof {{Entity}}Form>;

  protected load(id: number): Promise<{{Entity}}Record | undefined> {
    return this.deps.repository.find(id);
  }

  protected defaults(): FormRecord {
    return { is_active: true };
  }
}
