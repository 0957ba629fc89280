import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { noteChange } from '#modules/Backend/Api/changes';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { Categories } from '../../../Api/Categories';

export default class Delete extends DeleteController {
  static override resource = 'Cerise_Catalog::categories';
  static inject = { categories: Categories };
  declare protected readonly deps: Deps<typeof Delete>;

  protected async delete(id: number): Promise<void> {
    const { name, attributes } = await this.deps.categories.get(id);
    await this.deps.categories.delete(id);
    await noteChange({ entity: 'category', id, label: name, before: attributes });
  }

  protected override successMessage(): string {
    return __('The category has been deleted.');
  }
}
