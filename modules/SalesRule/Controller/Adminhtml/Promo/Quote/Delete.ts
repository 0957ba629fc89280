import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { CartRules } from '../../../../Api/CartRules';

export default class Delete extends DeleteController {
  static override resource = 'Cerise_SalesRule::quote';
  static inject = { records: CartRules };
  declare protected readonly deps: Deps<typeof Delete>;

  protected async delete(id: number): Promise<void> {
    const before = await this.deps.records.get(id);
    await this.deps.records.deleteById(id);
    await noteChange({ entity: 'cart price rule', id, label: before.name, before });
  }
}
