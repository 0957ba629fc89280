import type { Deps } from '#framework/di';
import { absoluteUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import { Stores } from '#modules/Store/Api/Stores';
import type { ButtonData, ButtonProvider } from '#modules/Ui/Api/ButtonProvider';
import type { UiInstance } from '#modules/Ui/Api/Component';
import type { FormDataProvider } from '#modules/UiForm/Api/FormDataProvider';
import { ALL_STORES } from '#modules/Widget/Api/storeViews';
import { Pages } from '../Api/Pages';

export default class ViewButton implements ButtonProvider {
  static inject = { pages: Pages, stores: Stores };
  constructor(private readonly deps: Deps<typeof ViewButton>) {}

  async getButtonData({ provider }: UiInstance): Promise<ButtonData | undefined> {
    const { pages, stores } = this.deps;
    const id = (provider as FormDataProvider).recordId;
    const page = id === undefined ? undefined : await pages.get(id);
    const storeId = page?.storeIds[0];
    if (!page?.isActive || storeId === undefined) return undefined;

    const store = await (storeId === ALL_STORES ? stores.getDefault() : stores.get(storeId));
    const _query = (await stores.list()).length > 1 ? { ___store: store.code } : {};
    return { label: __('View'), sort_order: 15, url: absoluteUrl(page.identifier, { _query }, store) };
  }
}
