import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import { parseCondition } from '#modules/Rule/Api/condition';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { CartRules, cartRuleSchema } from '../../../../Api/CartRules';

export default class Save extends SaveController {
  static override resource = 'Cerise_SalesRule::quote';
  static inject = { rules: CartRules };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = 'sales_rule_form';

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    const before = id === undefined ? undefined : await this.deps.rules.get(id);
    const rule = parseFields(cartRuleSchema, {
      ...data,
      ruleId: id,
      discountAmount: data['discountAmount'] || undefined,
      discountQty: data['discountQty'] || undefined,
      condition: parseCondition(data['condition']),
      actionCondition: parseCondition(data['actionCondition']),
    });
    const after = await this.deps.rules.save(rule);
    await noteChange({ entity: 'cart price rule', id: after.ruleId, label: after.name, before, after });
    return after.ruleId;
  }
}
