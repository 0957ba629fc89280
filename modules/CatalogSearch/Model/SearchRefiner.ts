import type { ListRefiner } from '#modules/Catalog/Api/productList';
import type { ListingQuery } from '#modules/Catalog/Api/ProductListing';
import { currentSearch } from '../Api/Search';

export default class SearchRefiner implements ListRefiner {
  refine(query: ListingQuery, order: string): ListingQuery {
    const found = currentSearch.find()?.query;
    if (!found) return query;
    const { sort, direction } = order === 'relevance' ? found : query;
    return {
      ...query,
      visibleIn: found.visibleIn,
      sort,
      direction,
      joins: [...(query.joins ?? []), ...(found.joins ?? [])],
      conditions: [...(query.conditions ?? []), ...(found.conditions ?? [])],
      tags: [...(query.tags ?? []), ...(found.tags ?? [])],
    };
  }
}
