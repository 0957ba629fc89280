import { purge } from '#framework/cache';
import { query, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import { routesOf } from '#framework/http';
import type { SearchFields } from '#framework/webapi';
import { UrlRewrites, type EntityAddress } from '#modules/UrlRewrite/Api/UrlRewrites';
import type { CmsPage } from '../Api/Pages';
import PageLayouts from '../Ui/PageLayouts';
import { COMMON_FIELDS, COMMON_SEARCH_FIELDS, ContentTable, PRECEDENCE } from './ContentTable';
import { FOOTER_TAG } from './footerPages';
import { PAGE_LIST_TAG } from './PublicCmsPages';

const CRAWLER_FILES = ['robots.txt', 'sitemap.xml'];

function listingOf(page: CmsPage | undefined): string {
  return page?.isActive ? JSON.stringify([page.identifier, page.storeIds]) : '';
}

function footerLinkOf(page: CmsPage | undefined): string {
  return page?.showInFooter ? JSON.stringify([listingOf(page), page.title, page.sortOrder]) : '';
}

/** A rewrite is looked up before the routes are, so such a page would hide a part of the shop. */
function refuseRoute({ identifier }: CmsPage): void {
  const [first = ''] = identifier.split('/');
  if (CRAWLER_FILES.includes(first) || routesOf('frontend').some(({ frontName }) => frontName === first)) {
    throw new FieldError('identifier', 'The shop itself uses the address "%1".', first);
  }
}

export default class PageRepository extends ContentTable<CmsPage> {
  static inject = { rewrites: UrlRewrites, layouts: PageLayouts };
  declare protected readonly deps: Deps<typeof PageRepository>;

  protected readonly table = 'cms_page';
  protected readonly fields = [
    ...COMMON_FIELDS,
    ...(['contentHeading', 'pageLayout', 'showInFooter', 'sortOrder'] as const),
    ...(['metaTitle', 'metaKeywords', 'metaDescription'] as const),
  ];
  protected readonly searchFields: SearchFields = {
    ...COMMON_SEARCH_FIELDS,
    page_id: { expression: sql`id`, type: 'number' },
    content_heading: { expression: sql`content_heading` },
    page_layout: { expression: sql`page_layout` },
    meta_title: { expression: sql`meta_title` },
    meta_keywords: { expression: sql`meta_keywords` },
    meta_description: { expression: sql`meta_description` },
    sort_order: { expression: sql`sort_order`, type: 'number' },
  };

  /** For a new store view. */
  assignAllAddresses(): Promise<void> {
    return this.inTurn(async () => {
      const rows = await query<{ identifier: string }>(sql`SELECT DISTINCT identifier FROM cms_page`);
      await this.assignAddresses(rows.map((row) => row.identifier));
    });
  }

  protected async afterWrite(before: CmsPage | undefined, after: CmsPage | undefined): Promise<void> {
    if (after && after.identifier !== before?.identifier) refuseRoute(after);
    if (after && !this.deps.layouts.toOptionArray().some(({ value }) => value === after.pageLayout)) {
      throw new FieldError('pageLayout', 'There is no page layout "%1".', after.pageLayout);
    }

    const identifiers = [before, after].flatMap((page) => page?.identifier ?? []);
    await this.assignAddresses(identifiers, before?.id).catch((error: unknown) => {
      throw error instanceof FieldError ? new FieldError('identifier', '%1', error.message) : error;
    });

    if (listingOf(before) !== listingOf(after)) await purge([PAGE_LIST_TAG]);
    if (footerLinkOf(before) !== footerLinkOf(after)) await purge([FOOTER_TAG]);
  }

  /** In each store view, an identifier's address goes to the page that takes precedence there. */
  private async assignAddresses(identifiers: readonly string[], changedId?: number): Promise<void> {
    const pages = await query<{ id: number }>(
      sql`SELECT id FROM cms_page WHERE identifier = ANY(${identifiers})`,
    );
    const addresses = await query<EntityAddress>(sql`
      SELECT DISTINCT ON (store.id, identifier) page.id AS "entityId", store.id AS "storeId",
        identifier AS "requestPath", 'cms/page/view/page_id/' || page.id AS "targetPath"
      FROM cms_page page JOIN (SELECT id FROM store WHERE id > 0) store ON store_ids && ARRAY[0, store.id]
      WHERE identifier = ANY(${identifiers})
      ORDER BY store.id, identifier, ${PRECEDENCE}`);
    const ids = [...pages.map(({ id }) => id), ...(changedId ? [changedId] : [])];

    await this.deps.rewrites.assign(this.table, ids, addresses);
  }
}
