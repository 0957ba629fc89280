import type { Deps } from '#framework/di';
import { currentRequest } from '#framework/http';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import SynonymGroups from '../Model/SynonymGroups';
import { tidy } from '../Model/words';

export default class SynonymForm extends FormDataProvider {
  static override inject = { ...FormDataProvider.inject, groups: SynonymGroups };
  declare protected readonly deps: Deps<typeof SynonymForm>;

  protected async load(id: number): Promise<FormRecord> {
    const group = await this.deps.groups.get(id);
    return { ...group, storeId: group.storeId ?? 0 };
  }

  protected override defaults(): FormRecord {
    const term = tidy(currentRequest.get().param('term') ?? '');
    return { storeId: 0, synonyms: term && `${term}, ` };
  }
}
