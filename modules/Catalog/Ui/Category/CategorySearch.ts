import type { Deps } from '#framework/di';
import { adminUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import type { SearchHit, SearchProvider } from '#modules/Backend/Api/SearchProvider';
import { Categories } from '../../Api/Categories';

export default class CategorySearch implements SearchProvider {
  static inject = { categories: Categories };
  constructor(private readonly deps: Deps<typeof CategorySearch>) {}

  readonly resource = 'Cerise_Catalog::categories';

  async search(text: string, limit: number): Promise<SearchHit[]> {
    const nodes = await this.deps.categories.nodes();
    const wanted = text.toLowerCase();
    const matches = [...nodes.values()].filter(
      ({ level, name }) => level > 0 && name.toLowerCase().includes(wanted),
    );
    return matches.slice(0, limit).map(({ id, name, path }) => ({
      type: __('Category'),
      title: name,
      description: path
        .slice(1, -1)
        .map((step) => nodes.get(step)?.name)
        .join(' / '),
      url: adminUrl('catalog/category/edit', { id }),
    }));
  }
}
