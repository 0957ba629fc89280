import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import { parseCondition } from '#modules/Rule/Api/condition';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { CatalogRules, catalogRuleSchema } from '../../../../Api/CatalogRules';

export default class Save extends SaveController {
  static override resource = 'Cerise_CatalogRule::promo_catalog';
  static inject = { rules: CatalogRules };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = 'catalog_rule_form';

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    const before = id === undefined ? undefined : await this.deps.rules.get(id);
    const condition = parseCondition(data['condition']);
    const after = await this.deps.rules.save(
      parseFields(catalogRuleSchema, { ...data, ruleId: id, condition }),
    );
    await noteChange({ entity: 'catalog price rule', id: after.ruleId, label: after.name, before, after });
    return after.ruleId;
  }
}
