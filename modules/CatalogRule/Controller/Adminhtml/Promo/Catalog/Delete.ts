import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { CatalogRules } from '../../../../Api/CatalogRules';

export default class Delete extends DeleteController {
  static override resource = 'Cerise_CatalogRule::promo_catalog';
  static inject = { records: CatalogRules };
  declare protected readonly deps: Deps<typeof Delete>;

  protected async delete(id: number): Promise<void> {
    const before = await this.deps.records.get(id);
    await this.deps.records.deleteById(id);
    await noteChange({ entity: 'catalog price rule', id, label: before.name, before });
  }
}
