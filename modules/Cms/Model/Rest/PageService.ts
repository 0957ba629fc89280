import { z } from 'zod';
import type { Deps } from '#framework/di';
import {
  searchCriteriaInput,
  searchResultsSchema,
  type SearchCriteria,
  type SearchResults,
} from '#framework/webapi';
import { Pages, type CmsPage } from '../../Api/Pages';
import { fromPayload, pageSchema, toPayload, type PagePayload } from './payloads';

function pagePayload(page: CmsPage): PagePayload {
  return { ...toPayload(page), sortOrder: String(page.sortOrder) };
}

/** Pages in the shape that Magento's REST clients expect. */
export default class PageService {
  static schemas = {
    getById: { input: z.object({ pageId: z.int32() }), output: pageSchema },
    getList: { input: searchCriteriaInput, output: searchResultsSchema(pageSchema) },
    save: { input: z.object({ page: pageSchema, id: z.int32().optional() }), output: pageSchema },
    deleteById: { input: z.object({ pageId: z.int32() }), output: z.boolean() },
  };
  static inject = { pages: Pages };
  constructor(private readonly deps: Deps<typeof PageService>) {}

  async getById(pageId: number): Promise<PagePayload> {
    return pagePayload(await this.deps.pages.get(pageId));
  }

  async getList(criteria: SearchCriteria = {}): Promise<SearchResults<PagePayload>> {
    const results = await this.deps.pages.getList(criteria);
    return { ...results, items: results.items.map(pagePayload) };
  }

  async save(page: PagePayload, id = page.id): Promise<PagePayload> {
    const sortOrder = page.sortOrder === undefined ? undefined : Number(page.sortOrder);
    return pagePayload(await this.deps.pages.save({ ...page, ...fromPayload({ ...page, id }), sortOrder }));
  }

  async deleteById(pageId: number): Promise<boolean> {
    await this.deps.pages.delete(pageId);
    return true;
  }
}
