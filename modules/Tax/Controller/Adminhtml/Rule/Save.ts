import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { TaxRules, taxRuleSchema } from '../../../Api/TaxRules';

export default class Save extends SaveController {
  static override resource = 'Cerise_Tax::manage_tax';
  static inject = { rules: TaxRules };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = 'tax_rule_form';

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    const before = id === undefined ? undefined : await this.deps.rules.get(id);
    const after = await this.deps.rules.save(parseFields(taxRuleSchema, { ...data, id }));
    await noteChange({ entity: 'tax rule', id: after.id, label: after.code, before, after });
    return after.id;
  }
}
