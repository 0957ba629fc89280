import type { Deps } from '#framework/di';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { TaxClasses, type TaxClass } from '../Api/TaxClasses';

export default class ClassForm extends FormDataProvider {
  static override inject = { ...FormDataProvider.inject, classes: TaxClasses };
  declare protected readonly deps: Deps<typeof ClassForm>;

  protected load(id: number): Promise<TaxClass> {
    return this.deps.classes.get(id);
  }

  protected override defaults(): FormRecord {
    return { classType: 'PRODUCT' };
  }
}
