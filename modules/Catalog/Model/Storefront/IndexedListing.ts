import { tagPage } from '#framework/cache';
import { configFlag } from '#framework/config';
import { currentContext, currentStore } from '#framework/context';
import { joinSql, query, queryOne, sql, type Sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { categoryProductsTag, PRODUCT_LISTS_TAG, productTag } from '../../Api/cacheTags';
import { PRODUCT, VISIBILITY, type LinkType, type Picture } from '../../Api/product';
import {
  ProductListing,
  type ListingFilter,
  type ListingQuery,
  type ProductCard,
} from '../../Api/ProductListing';
import type { ProductSet } from '../../Api/ProductSet';
import { remembered } from '../../Api/remembered';
import { branchOf, categoryTree } from '../Category/categoryTree';
import { isId } from '../ids';
import { ALL_GROUPS } from '../Indexer/indexRow';
import { expirePageAtNext } from './clock';
import { CARD_COLUMNS, toCard, type CardRow } from './productCard';
import { bytesOfSet, loadSet } from './productSet';

const DEFAULT_PAGE_SIZE = 12;
const MAX_PAGE_SIZE = 500;
const MAX_PAGE = 1e7;

function clamp(value: number | undefined, fallback: number, max: number): number {
  return Math.min(Math.max(Math.trunc(value ?? fallback) || fallback, 1), max);
}

function indexSource(joins: readonly Sql[], conditions: readonly Sql[]): Sql {
  const now = new Date();
  const all = [
    sql`product.store_id = ${currentStore().id}`,
    ...conditions.map((condition) => sql`(${condition})`),
  ];
  if (!configFlag('cataloginventory/options/show_out_of_stock')) all.push(sql`product.is_saleable`);
  return sql`
    FROM catalog_product_index product
    JOIN catalog_product_price_index price ON price.product_id = product.product_id AND price.store_id = product.store_id
      AND price.customer_group_id IN (${ALL_GROUPS}, ${currentContext().customerGroupId})
      AND price.valid_from <= ${now} AND ${now} < price.valid_to
    ${joinSql(joins, ' ')}
    WHERE ${joinSql(all, ' AND ')}`;
}

function orderOf({ sort = 'position', direction, categoryId }: ListingQuery): Sql {
  const way = direction === 'desc' ? sql`DESC` : sql`ASC`;
  if (sort === 'newest') return sql`product.product_id DESC`;
  const tieBreaker = sql`product.product_id ${way}`;
  if (typeof sort !== 'string') return sql`${sort} ${way} NULLS LAST, ${tieBreaker}`;
  if (sort === 'name') return sql`lower(unaccent(product.name)) ${way}, ${tieBreaker}`;
  if (sort === 'price') return sql`price.min_final ${way}, ${tieBreaker}`;
  // A product that is only in a descendant has no position here, and comes after those that do.
  return sql`(product.positions ->> ${String(categoryId)})::int ${way}, ${tieBreaker}`;
}

export default class IndexedListing extends ProductListing {
  static inject = { attributes: Attributes };
  constructor(private readonly deps: Deps<typeof IndexedListing>) {
    super();
  }

  async list(listing: ListingQuery): Promise<{ items: ProductCard[]; totalCount: number }> {
    const source = await this.source(listing);
    const pageSize = clamp(listing.pageSize, DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE);
    const offset = (clamp(listing.page, 1, MAX_PAGE) - 1) * pageSize;
    const [items, total] = await Promise.all([
      this.select(sql`${source} ORDER BY ${orderOf(listing)} LIMIT ${pageSize} OFFSET ${offset}`),
      queryOne<{ count: number; changesAt: Date | null }>(
        sql`SELECT count(*), nullif(min(price.valid_to), 'infinity') AS "changesAt" ${source}`,
      ),
    ]);
    // A price that changes on another page can move its product onto this one.
    expirePageAtNext([total?.changesAt ?? undefined], new Date());
    return { items, totalCount: total?.count ?? 0 };
  }

  async pictures(categoryId: number, count: number): Promise<Picture[]> {
    const listing = { categoryId };
    const limit = clamp(count, 1, MAX_PAGE_SIZE);
    const cards = await this.select(
      sql`${await this.source(listing)} ORDER BY ${orderOf(listing)} LIMIT ${limit}`,
    );
    return cards.flatMap(({ picture }) => picture ?? []);
  }

  set(listing: ListingQuery): Promise<ProductSet> {
    const { categoryId, visibleIn, joins, conditions, sort, direction } = listing;
    const showsSoldOut = configFlag('cataloginventory/options/show_out_of_stock');
    return remembered(
      ['set', categoryId, visibleIn, joins, conditions, sort, direction, showsSoldOut],
      async () => loadSet(sql`${await this.source(listing)} ORDER BY ${orderOf(listing)}`),
      bytesOfSet,
    );
  }

  async cards(productIds: readonly number[]): Promise<ProductCard[]> {
    const ids = productIds.filter(isId);
    if (ids.length === 0) return [];
    tagPage(ids.map(productTag));
    const source = indexSource([], [sql`product.product_id = ANY(${ids})`]);
    return this.select(sql`${source} ORDER BY array_position(${ids}::int[], product.product_id)`);
  }

  async linked(productIds: readonly number[], type: LinkType): Promise<ProductCard[]> {
    const ids = productIds.filter(isId);
    tagPage(ids.map(productTag));
    const links = await query<{ id: number }>(sql`
      SELECT linked_id AS id FROM catalog_product_link
      WHERE product_id = ANY(${ids}) AND type = ${type} AND linked_id <> ALL(${ids})
      GROUP BY linked_id ORDER BY min(position), linked_id`);
    return (await this.cards(links.map(({ id }) => id))).filter(({ isSaleable }) => isSaleable);
  }

  async source({
    categoryId,
    visibleIn = 'catalog',
    joins = [],
    conditions = [],
    tags = [],
  }: ListingFilter): Promise<Sql> {
    tagPage(tags);
    tagPage([categoryId === undefined ? PRODUCT_LISTS_TAG : categoryProductsTag(categoryId)]);
    const all = [sql`product.visibility IN (${VISIBILITY[visibleIn]}, ${VISIBILITY.both})`, ...conditions];
    if (categoryId !== undefined) {
      const category = (await categoryTree()).get(categoryId);
      const listed = category?.isAnchor
        ? branchOf(category, ({ isActive }) => isActive)
        : [category ?? []].flat();
      all.push(sql`product.category_ids && ${listed.map(({ id }) => id)}::int[]`);
    }
    return indexSource(joins, all);
  }

  private async select(clauses: Sql): Promise<ProductCard[]> {
    const now = new Date();
    const rows = await query<CardRow>(sql`SELECT ${CARD_COLUMNS} ${clauses}`);
    const attributes = await this.deps.attributes.list(PRODUCT);
    tagPage(rows.map(({ id }) => productTag(id)));
    return rows.map((row) => toCard(row, attributes, now));
  }
}
