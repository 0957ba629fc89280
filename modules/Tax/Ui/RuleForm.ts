import { configValue } from '#framework/config';
import type { Deps } from '#framework/di';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { TaxRules, type TaxRule } from '../Api/TaxRules';

const TAXABLE_GOODS = 2;

export default class RuleForm extends FormDataProvider {
  static override inject = { ...FormDataProvider.inject, rules: TaxRules };
  declare protected readonly deps: Deps<typeof RuleForm>;

  protected load(id: number): Promise<TaxRule> {
    return this.deps.rules.get(id);
  }

  protected override defaults(): FormRecord {
    return {
      customerTaxClassIds: [Number(configValue('tax/classes/default_customer_tax_class'))],
      productTaxClassIds: [TAXABLE_GOODS],
      priority: 0,
      position: 0,
      calculateSubtotal: false,
    };
  }
}
