import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { TaxRules } from '../../../Api/TaxRules';

export default class Delete extends DeleteController {
  static override resource = 'Cerise_Tax::manage_tax';
  static inject = { records: TaxRules };
  declare protected readonly deps: Deps<typeof Delete>;

  protected async delete(id: number): Promise<void> {
    const before = await this.deps.records.get(id);
    await this.deps.records.deleteById(id);
    await noteChange({ entity: 'tax rule', id, label: before.code, before });
  }
}
