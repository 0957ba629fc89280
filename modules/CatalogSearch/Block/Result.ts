import { currentRequest } from '#framework/http';
import { Block } from '#framework/layout';
import { currentSearch, type SearchResult } from '../Api/Search';

export default class Result extends Block {
  static template = 'Cerise_CatalogSearch::result';

  load(): SearchResult & { isNewSearch: boolean } {
    const search = currentSearch.get();
    const names = [...currentRequest.get().url.searchParams.keys()];
    // Paging, sorting and filtering continue a search that has been counted.
    return { ...search, isNewSearch: search.text !== '' && names.every((name) => name === 'q') };
  }
}
