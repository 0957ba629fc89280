import { configValue } from '#framework/config';
import type { Deps } from '#framework/di';
import { baseUrl, Controller, type Result } from '#framework/http';
import { Stores } from '#modules/Store/Api/Stores';
import { addressedStores } from '../../Model/addressedStores';

export default class Robots extends Controller {
  static inject = { stores: Stores };
  declare protected readonly deps: Deps<typeof Robots>;

  async execute(): Promise<Result> {
    const { origin } = new URL(baseUrl());
    const sitemaps = (await addressedStores(this.deps.stores))
      .filter((store) => new URL(baseUrl(store)).origin === origin)
      .map((store) => `Sitemap: ${baseUrl(store)}sitemap.xml`);
    const lines = [configValue('design/search_engine_robots/custom_instructions') ?? '', '', ...sitemaps, ''];
    return new Response(lines.join('\n'), { headers: { 'content-type': 'text/plain; charset=utf-8' } });
  }
}
