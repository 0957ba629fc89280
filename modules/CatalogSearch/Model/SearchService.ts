import { z } from 'zod';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import {
  searchCriteriaInput,
  searchResultsSchema,
  type SearchCriteria,
  type SearchResults,
} from '#framework/webapi';
import { ProductListing } from '#modules/Catalog/Api/ProductListing';
import { Search } from '../Api/Search';

const MAX_PAGE_SIZE = 1_000;

export default class SearchService {
  static inject = { search: Search, listing: ProductListing };
  static schemas = {
    search: { input: searchCriteriaInput, output: searchResultsSchema(z.object({ id: z.number() })) },
  };
  constructor(private readonly deps: Deps<typeof SearchService>) {}

  async search(searchCriteria: SearchCriteria = {}): Promise<SearchResults<{ id: number }>> {
    const [filter, ...others] = (searchCriteria.filterGroups ?? []).flatMap(({ filters }) => filters);
    if (filter?.field !== 'search_term' || others.length > 0 || searchCriteria.sortOrders?.length) {
      throw new UserError('A search takes one filter, on "search_term", and no sort order.');
    }
    const { query } = await this.deps.search.find(String(filter.value ?? ''));
    const { ids } = await this.deps.listing.set(query);
    const pageSize = Math.min(searchCriteria.pageSize || MAX_PAGE_SIZE, MAX_PAGE_SIZE);
    const offset = ((searchCriteria.currentPage || 1) - 1) * pageSize;
    const items = Array.from(ids.subarray(offset, offset + pageSize), (id) => ({ id }));
    return { items, searchCriteria, totalCount: ids.length };
  }
}
