import type { Deps } from '#framework/di';
import { priceRuleRecord } from '#modules/Rule/Api/priceRule';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { CatalogRules } from '../Api/CatalogRules';

export default class RuleForm extends FormDataProvider {
  static override inject = { ...FormDataProvider.inject, rules: CatalogRules };
  declare protected readonly deps: Deps<typeof RuleForm>;

  protected async load(id: number): Promise<FormRecord> {
    return priceRuleRecord(await this.deps.rules.get(id));
  }

  protected override async defaults(): Promise<FormRecord> {
    return { ...(await priceRuleRecord()), simpleAction: 'by_percent' };
  }
}
