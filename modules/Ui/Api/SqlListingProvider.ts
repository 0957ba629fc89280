import { escapeLike, identifier, joinSql, query, queryOne, sql, type Sql } from '#framework/db';
import { criteriaSql, filterSql, type Filter, type SearchField } from '#framework/webapi';
import { DataProvider, type ListingData, type Row } from './DataProvider';

const MAX_SEARCH_WORDS = 10;

/** @api */
export interface ListingField extends SearchField {
  /** Whether the keyword search looks here. */
  searchable?: boolean;
  /** A condition of its own, such as a test on another table. */
  filter?: (filter: Filter) => Sql;
}

/** @api */
export interface ListingSource {
  /** What follows FROM, joins included. It must give each record once. */
  from: Sql;
  where?: Sql;
  /** Each is selected, filtered and sorted under its name. */
  fields: Readonly<Record<string, ListingField>>;
  /** One more place for the keyword search to look. It is given a pattern for ILIKE. */
  search?: (pattern: string) => Sql;
}

/** Every word must be in one of the searchable fields. */
function keywordSql(keyword: string, { fields, search }: ListingSource): Sql[] {
  const searched = Object.values(fields).filter((field) => field.searchable);
  const words = keyword.split(/\s+/).filter(Boolean).slice(0, MAX_SEARCH_WORDS);
  return words.map((word) => {
    const pattern = `%${escapeLike(word)}%`;
    const tests = searched.map(({ expression }) => sql`(${expression})::text ILIKE ${pattern}`);
    if (search) tests.push(search(pattern));
    return tests.length > 0 ? joinSql(tests, ' OR ') : sql`FALSE`;
  });
}

/** A listing over one SQL query. It filters, searches, sorts and pages in the database. @api */
export abstract class SqlListingProvider extends DataProvider {
  protected abstract source(): ListingSource | Promise<ListingSource>;

  /** Adds to one page of rows what SQL does not give, such as a picture's URL. */
  protected complete(rows: Row[]): Row[] | Promise<Row[]> {
    return rows;
  }

  async getData(): Promise<ListingData> {
    const { fields, matching, orderBy, limit } = await this.clauses();
    const columns = Object.entries(fields).map(
      ([name, field]) => sql`${field.expression} AS ${identifier(name)}`,
    );
    const [rows, total] = await Promise.all([
      query<Row>(sql`SELECT ${joinSql(columns)} ${matching} ORDER BY ${orderBy} ${limit}`),
      queryOne<{ count: number }>(sql`SELECT count(*) ${matching}`),
    ]);
    return { items: await this.complete(rows), totalRecords: total?.count ?? 0 };
  }

  override async getAllIds(): Promise<string[]> {
    const { key, matching, orderBy } = await this.clauses();
    const rows = await query<{ row_id: unknown }>(
      sql`SELECT ${key} AS row_id ${matching} ORDER BY ${orderBy}`,
    );
    return rows.map((row) => String(row.row_id));
  }

  private async clauses(): Promise<
    Pick<ListingSource, 'fields'> & Record<'key' | 'matching' | 'orderBy' | 'limit', Sql>
  > {
    const source = await this.source();
    const { from, where = sql`TRUE`, fields } = source;
    const key = fields[this.primaryFieldName]?.expression;
    if (!key) {
      throw new Error(`The provider of "${this.name}" lacks its primary field "${this.primaryFieldName}".`);
    }

    const criteria = { ...this.getSearchCriteria(), filterGroups: [] };
    // A tie-breaker that runs the same way as the order lets one index serve both.
    const way = criteria.sortOrders?.[0]?.direction?.toUpperCase() === 'DESC' ? sql`DESC` : sql`ASC`;
    const { orderBy, limit } = criteriaSql(criteria, fields, sql`${key} ${way}`);
    const filters = this.filters.map(
      (filter) => fields[filter.field]?.filter?.(filter) ?? filterSql(filter, fields),
    );
    const conditions = [where, ...filters, ...keywordSql(this.keyword, source)].map((test) => sql`(${test})`);
    return { fields, key, orderBy, limit, matching: sql`FROM ${from} WHERE ${joinSql(conditions, ' AND ')}` };
  }
}
