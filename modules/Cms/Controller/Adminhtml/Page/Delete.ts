import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { Pages } from '../../../Api/Pages';

export default class Delete extends DeleteController {
  static override resource = 'Cerise_Cms::page_delete';
  static inject = { pages: Pages };
  declare protected readonly deps: Deps<typeof Delete>;

  protected async delete(id: number): Promise<void> {
    const before = await this.deps.pages.get(id);
    await this.deps.pages.delete(id);
    await noteChange({ entity: 'page', id, label: before.title, before });
  }
}
