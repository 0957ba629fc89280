import type { Deps } from '#framework/di';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { CartRules } from '../Api/CartRules';

/** Its record is the rule that gets the codes. */
export default class GenerateForm extends FormDataProvider {
  static override inject = { ...FormDataProvider.inject, rules: CartRules };
  declare protected readonly deps: Deps<typeof GenerateForm>;

  protected async load(id: number): Promise<FormRecord> {
    await this.deps.rules.get(id);
    return { length: 12, format: 'alphanum', delimiterAtEvery: 4 };
  }
}
