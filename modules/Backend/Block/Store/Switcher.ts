import type { Deps } from '#framework/di';
import { currentRequest, url } from '#framework/http';
import { __ } from '#framework/i18n';
import { Block } from '#framework/layout';
import { Stores } from '#modules/Store/Api/Stores';

interface ScopeChoice {
  label: string;
  /** A website has none where it only heads its store views. */
  url?: string;
  isStoreView: boolean;
  isCurrent: boolean;
}

/**
 * Links to the current page in each scope, through the parameter `store`.
 * Arguments: `switch_websites` offers the parameter `website` too; `default_selection_name` names the default scope.
 * @api
 */
export default class Switcher extends Block {
  static template = 'Cerise_Backend::store/switcher';
  static inject = { stores: Stores };
  declare protected readonly deps: Deps<typeof Switcher>;

  async load(): Promise<{ choices: ScopeChoice[] }> {
    const request = currentRequest.get();
    const storeId = request.idParam('store') ?? 0;
    const switchesWebsites = Boolean(this.arguments['switch_websites']);
    const websiteId = switchesWebsites && !storeId ? (request.idParam('website') ?? 0) : 0;
    const { store: _store, website: _website, ...query } = request.query;
    const link = (scope: { store?: number; website?: number }): string =>
      url('*/*/*', { ...request.routeParams, store: undefined, website: undefined, ...scope, _query: query });

    const label = String(this.arguments['default_selection_name'] ?? __('All store views'));
    const choices: ScopeChoice[] = [
      { label, url: link({}), isStoreView: false, isCurrent: !storeId && !websiteId },
    ];
    const stores = await this.deps.stores.list();
    for (const website of await this.deps.stores.websites()) {
      const websiteUrl = switchesWebsites ? link({ website: website.id }) : undefined;
      choices.push({
        label: website.name,
        url: websiteUrl,
        isStoreView: false,
        isCurrent: website.id === websiteId,
      });
      for (const { id, name } of stores.filter((store) => store.websiteId === website.id)) {
        choices.push({ label: name, url: link({ store: id }), isStoreView: true, isCurrent: id === storeId });
      }
    }
    return { choices };
  }
}
