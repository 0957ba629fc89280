import { argument, type Deps } from '#framework/di';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { ALL_STORES } from '#modules/Widget/Api/storeViews';
import type { ContentRecord, ContentRepository } from '../Api/ContentRepository';

export default class ContentForm extends FormDataProvider {
  static override inject = {
    ...FormDataProvider.inject,
    records: argument<ContentRepository<ContentRecord>>(),
  };
  declare protected readonly deps: Deps<typeof ContentForm>;

  protected load(id: number): Promise<ContentRecord> {
    return this.deps.records.get(id);
  }

  protected override defaults(): FormRecord {
    return { isActive: true, storeIds: [ALL_STORES] };
  }
}
