import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import { AttributeSets } from '#modules/Eav/Api/AttributeSets';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { productSet } from '../../../../Ui/Set/productSet';

export default class Delete extends DeleteController {
  static override resource = 'Cerise_Catalog::sets';
  static inject = { sets: AttributeSets };
  declare protected readonly deps: Deps<typeof Delete>;

  protected async delete(id: number): Promise<void> {
    const before = await productSet(id);
    await this.deps.sets.delete(id);
    await noteChange({ entity: 'attribute set', id, label: before.name, before });
  }
}
