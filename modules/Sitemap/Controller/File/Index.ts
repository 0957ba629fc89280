import type { Deps } from '#framework/di';
import { baseUrl, Controller, type Result } from '#framework/http';
import Addresses from '../../Model/Addresses';
import { sitemapIndex, urlSet } from '../../Model/sitemapXml';

export default class Index extends Controller {
  static inject = { addresses: Addresses };
  declare protected readonly deps: Deps<typeof Index>;

  async execute(): Promise<Result> {
    const length = await this.deps.addresses.countParts();
    if (length === 1) return urlSet(await this.deps.addresses.part(1));
    return sitemapIndex(
      Array.from({ length }, (_part, index) => ({ url: `${baseUrl()}sitemap-${index + 1}.xml` })),
    );
  }
}
