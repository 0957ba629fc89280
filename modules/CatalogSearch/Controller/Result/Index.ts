import type { Deps } from '#framework/di';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { currentSearch, Search } from '../../Api/Search';

export default class Index extends Controller {
  static inject = { search: Search };
  declare protected readonly deps: Deps<typeof Index>;

  async execute(request: HttpRequest): Promise<Result> {
    const found = await this.deps.search.find(request.param('q') ?? '');
    currentSearch.set(found);
    const result = page({
      title: found.text ? __('Results for “%1”', found.correctedText ?? found.text) : __('Search'),
      handles: found.totalCount === 0 ? ['catalogsearch_result_index_noresults'] : [],
    });
    result.page.setMeta('robots', 'noindex,follow');
    return result;
  }
}
