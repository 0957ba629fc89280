import { z } from 'zod';
import { joinSql, sql, type Sql } from '#framework/db';
import { UserError } from '#framework/error';

/** A list asked for without a page size, or with a larger one, is capped at this. Its total stays true. */
const MAX_PAGE_SIZE = 1_000;

const filterSchema = z.object({
  field: z.string(),
  value: z.union([z.string(), z.number(), z.array(z.union([z.string(), z.number()]))]).optional(),
  conditionType: z.string().optional(),
});

/** Filters within a group are ORed, and groups are ANDed. Pages count from 1. */
const searchCriteriaSchema = z.object({
  filterGroups: z.array(z.object({ filters: z.array(filterSchema) })).optional(),
  sortOrders: z.array(z.object({ field: z.string(), direction: z.string().optional() })).optional(),
  pageSize: z.number().int().min(0).optional(),
  currentPage: z.number().int().min(0).max(1e9).optional(),
});

/** For a `getList` method's `input`. Clients send `searchCriteria=` or `searchCriteria=all` for "no filter". @api */
export const searchCriteriaInput = z.object({
  searchCriteria: searchCriteriaSchema.optional().catch((context) => {
    if (typeof context.value === 'string') return {};
    throw new UserError('The search criteria are invalid: %1', context.issues[0]?.message ?? '');
  }),
});

/** @api */
export type SearchCriteria = z.infer<typeof searchCriteriaSchema>;
/** @api */
export type Filter = z.infer<typeof filterSchema>;

/** @api */
export interface SearchResults<Item> {
  items: Item[];
  searchCriteria: SearchCriteria;
  totalCount: number;
}

/** @api */
export function searchResultsSchema(item: z.ZodType): z.ZodType {
  return z.object({ items: z.array(item), searchCriteria: searchCriteriaSchema, totalCount: z.number() });
}

/** A field that a list may be filtered and sorted by. @api */
export interface SearchField {
  expression: Sql;
  /** Values are checked against it. The default is text. */
  type?: 'text' | 'number' | 'date';
}

/** @api */
export type SearchFields = Readonly<Record<string, SearchField>>;

const OPERATORS: Readonly<Record<string, Sql>> = {
  eq: sql`=`,
  neq: sql`<>`,
  gt: sql`>`,
  gteq: sql`>=`,
  moreq: sql`>=`,
  from: sql`>=`,
  lt: sql`<`,
  lteq: sql`<=`,
  to: sql`<=`,
};

function fieldOf(fields: SearchFields, name: string): SearchField {
  const field = Object.hasOwn(fields, name) ? fields[name] : undefined;
  if (!field) throw new UserError('This list has no field "%1".', name);
  return field;
}

function typedValue({ type }: SearchField, name: string, value: string | number): Sql {
  const text = String(value).trim();
  if (type === 'number') {
    if (!/^-?\d+(\.\d+)?$/.test(text)) {
      throw new UserError('"%1" is not a number, as "%2" needs.', text, name);
    }
    return /^-?\d{1,18}$/.test(text) ? sql`${text}::bigint` : sql`${text}::numeric`;
  }
  if (type === 'date') {
    if (!isIsoDate(text)) throw new UserError('"%1" is not a date, as "%2" needs.', text, name);
    return sql`${text}::timestamptz`;
  }
  return sql`${String(value)}::text`;
}

function isIsoDate(text: string): boolean {
  const day = text.slice(0, 10);
  // PostgreSQL has no year 0, and no zone beyond 15 hours.
  const shape = /^(?!0000)\d{4}-\d\d-\d\d([ T]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-](0\d|1[0-5]):\d\d)?)?$/;
  if (!shape.test(text)) return false;
  return !Number.isNaN(Date.parse(text)) && new Date(day).toISOString().startsWith(day);
}

/** One filter as a condition. @throws UserError for an unknown field or condition. @api */
export function filterSql(filter: Filter, fields: SearchFields): Sql {
  const field = fieldOf(fields, filter.field);
  const { expression } = field;
  const condition = filter.conditionType || 'eq';
  const text = String(filter.value ?? '');
  const operator = Object.hasOwn(OPERATORS, condition) ? OPERATORS[condition] : undefined;
  if (operator) return sql`${expression} ${operator} ${typedValue(field, filter.field, text)}`;

  switch (condition) {
    case 'like':
      return sql`${expression}::text ILIKE ${text.replace(/(?<!\\)((?:\\\\)*)\\$/, '$1\\\\')}`;
    case 'nlike':
      return sql`NOT ${filterSql({ ...filter, conditionType: 'like' }, fields)}`;
    case 'null':
      return sql`${expression} IS NULL`;
    case 'notnull':
      return sql`${expression} IS NOT NULL`;
    case 'finset':
      return sql`${text} = ANY(string_to_array(${expression}::text, ','))`;
    case 'nfinset':
      return sql`NOT (${text} = ANY(string_to_array(coalesce(${expression}::text, ''), ',')))`;
    case 'in':
    case 'nin': {
      const list = Array.isArray(filter.value) ? filter.value : text.split(',').filter(Boolean);
      const values = list.map((value) => typedValue(field, filter.field, value));
      const isListed = values.length > 0 ? sql`${expression} IN (${joinSql(values)})` : sql`FALSE`;
      return condition === 'in' ? isListed : sql`NOT (${isListed})`;
    }
    default:
      throw new UserError('There is no condition type "%1".', condition);
  }
}

/**
 * The clauses for a list query. `tieBreaker` is a unique column, which keeps pages from overlapping.
 * @example const { where, orderBy, limit } = criteriaSql(criteria, FIELDS, sql`id`);
 * query(sql`SELECT * FROM post WHERE ${where} ORDER BY ${orderBy} ${limit}`);
 * @api
 */
export function criteriaSql(
  criteria: SearchCriteria,
  fields: SearchFields,
  tieBreaker: Sql,
): { where: Sql; orderBy: Sql; limit: Sql } {
  const groups = (criteria.filterGroups ?? [])
    .filter((group) => group.filters.length > 0)
    .map((group) => group.filters.map((filter) => filterSql(filter, fields)))
    .map((conditions) => sql`(${joinSql(conditions, ' OR ')})`);
  const orders = (criteria.sortOrders ?? []).map(({ field, direction }) => {
    const way = direction?.toUpperCase() === 'ASC' ? sql`ASC` : sql`DESC`;
    return sql`${fieldOf(fields, field).expression} ${way}`;
  });
  const pageSize = Math.min(criteria.pageSize || MAX_PAGE_SIZE, MAX_PAGE_SIZE);
  const offset = (Math.max(criteria.currentPage ?? 1, 1) - 1) * pageSize;
  return {
    where: joinSql([sql`TRUE`, ...groups], ' AND '),
    orderBy: joinSql([...orders, tieBreaker]),
    limit: sql`LIMIT ${pageSize} OFFSET ${offset}`,
  };
}
