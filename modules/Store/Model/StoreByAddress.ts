import type { Deps } from '#framework/di';
import { baseUrl, StoreResolver, type HttpRequest } from '#framework/http';
import { Stores, type Store } from '../Api/Stores';

function basePathOf(store: Store): string {
  return new URL(baseUrl(store)).pathname;
}

/** Picks the store view by base URL. Among those that share one, the visitor's choice wins, then the default. */
export default class StoreByAddress extends StoreResolver {
  static inject = { stores: Stores };
  constructor(private readonly deps: Deps<typeof StoreByAddress>) {
    super();
  }

  defaultStore(): Promise<Store> {
    return this.deps.stores.getDefault();
  }

  async byCode(code: string): Promise<Store | undefined> {
    return (await this.deps.stores.list()).find((store) => store.code === code && store.isActive);
  }

  async forRequest(request: HttpRequest): Promise<Store> {
    const fallback = await this.defaultStore();
    const candidates = await this.storesAt(request, fallback);
    const named = (code: string | undefined): Store | undefined =>
      candidates.find((store) => store.code === code);

    const switchedTo = named(request.param('___store'));
    if (switchedTo) request.setCookie('store', switchedTo.code, { maxAge: 365 * 24 * 3600 });
    const store =
      switchedTo ??
      named(request.cookie('store')) ??
      named(fallback.code) ??
      candidates.find((candidate) => candidate.isWebsiteDefault) ??
      candidates[0];
    if (!store) return fallback;

    request.path = request.path.slice(basePathOf(store).length - 1);
    return store;
  }

  /** The store views with the longest base path that fits. An unknown host counts as the default store's. */
  private async storesAt({ url }: HttpRequest, fallback: Store): Promise<Store[]> {
    const active = (await this.deps.stores.list()).filter((store) => store.isActive);
    const hostOf = (store: Store): string => new URL(baseUrl(store)).host;
    const host = active.some((store) => hostOf(store) === url.host) ? url.host : hostOf(fallback);
    const fitting = active.filter(
      (store) => hostOf(store) === host && `${url.pathname}/`.startsWith(basePathOf(store)),
    );
    const longest = Math.max(...fitting.map((store) => basePathOf(store).length));
    return fitting.filter((store) => basePathOf(store).length === longest);
  }
}
