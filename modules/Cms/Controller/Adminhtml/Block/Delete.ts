import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { Blocks } from '../../../Api/Blocks';

export default class Delete extends DeleteController {
  static override resource = 'Cerise_Cms::block';
  static inject = { blocks: Blocks };
  declare protected readonly deps: Deps<typeof Delete>;

  protected async delete(id: number): Promise<void> {
    const before = await this.deps.blocks.get(id);
    await this.deps.blocks.delete(id);
    await noteChange({ entity: 'block', id, label: before.title, before });
  }
}
