import type { Deps } from 'cerise-commerce/framework/di';
import { __ } from 'cerise-commerce/framework/i18n';
import type { FormRecord } from 'cerise-commerce/modules/UiForm/Api/FormDataProvider';
import { SaveController } from 'cerise-commerce/modules/UiForm/Api/SaveController';
import {{Entity}}Repository from '../../../Model/{{Entity}}Repository';

export default class Save extends SaveController {
  static resource = '{{resource}}';
  static inject = { repository: {{Entity}}Repository };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = '{{table}}_form';

  protected save(data: FormRecord, id: number | undefined): Promise<number> {
    const fields = {
      title: String(data['title']).trim(),
      description: String(data['description'] ?? ''),
      is_active: data['is_active'] === true,
    };
    return this.deps.repository.save(fields, id);
  }

  protected successMessage(): string {
    return __('The {{noun}} has been saved.');
  }
}
