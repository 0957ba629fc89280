import { withStore } from '#framework/context';
import type { Deps } from '#framework/di';
import { baseUrl, currentRequest, decodePathSegment } from '#framework/http';
import { currentLanguageTag } from '#framework/i18n';
import { Block, type Page } from '#framework/layout';
import { Stores } from '#modules/Store/Api/Stores';
import { UrlRewrites } from '#modules/UrlRewrite/Api/UrlRewrites';
import { addressedStores } from '../Model/addressedStores';
import Addresses from '../Model/Addresses';

/** Links the page to the same page in each language that has an address of its own. */
export default class Alternates extends Block {
  static inject = { stores: Stores, rewrites: UrlRewrites, addresses: Addresses };
  declare protected readonly deps: Deps<typeof Alternates>;

  async prepare(page: Page): Promise<void> {
    const stores = await addressedStores(this.deps.stores);
    const locate = stores.length > 1 ? await this.locator() : undefined;
    if (!locate) return;

    const byLanguage = new Map<string, string>();
    for (const store of stores) {
      const language = withStore(store, currentLanguageTag);
      const href = byLanguage.get(language) ?? (await withStore(store, locate));
      if (href) byLanguage.set(language, href);
    }
    if (byLanguage.size < 2) return;
    for (const [hreflang, href] of byLanguage) page.addLink({ rel: 'alternate', hreflang, href });
  }

  /** A function that gives this page's address in whichever store view it runs in. */
  private async locator(): Promise<(() => Promise<string | undefined>) | undefined> {
    const { pathname } = currentRequest.get().url;
    const segments = pathname.slice(new URL(baseUrl()).pathname.length).split('/').filter(Boolean);
    if (segments.length === 0) return async () => baseUrl();

    const { entityType, entityId } =
      (await this.deps.rewrites.find(segments.map(decodePathSegment).join('/'))) ?? {};
    return entityType && entityId ? () => this.deps.addresses.find(entityType, entityId) : undefined;
  }
}
