import { argument, pool, type Deps } from '#framework/di';
import { Authorization } from '#framework/security';
import type { SearchHit, SearchProvider } from '../Api/SearchProvider';

export default class GlobalSearch {
  static inject = { providers: pool<SearchProvider>(), authorization: Authorization, limit: argument(5) };
  constructor(private readonly deps: Deps<typeof GlobalSearch>) {}

  async search(text: string): Promise<SearchHit[]> {
    const { providers, authorization, limit } = this.deps;
    const ask = async (provider: SearchProvider): Promise<SearchHit[]> =>
      (await authorization.isAllowed(provider.resource)) ? provider.search(text, limit) : [];
    const hits = await Promise.all(Object.values(providers).map(ask));
    return hits.flat();
  }
}
