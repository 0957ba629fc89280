import type { Deps } from '#framework/di';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { UrlRewrites, type UrlRewrite } from '../Api/UrlRewrites';

export default class RewriteForm extends FormDataProvider {
  static override inject = { ...FormDataProvider.inject, rewrites: UrlRewrites };
  declare protected readonly deps: Deps<typeof RewriteForm>;

  protected load(id: number): Promise<UrlRewrite> {
    return this.deps.rewrites.get(id);
  }

  protected override defaults(): FormRecord {
    return { redirectType: 301 };
  }
}
