import { joinSql, query, queryOne, sql, type Sql } from '#framework/db';
import type { Deps } from '#framework/di';
import {
  criteriaSql,
  filterSql,
  type Filter,
  type SearchCriteria,
  type SearchField,
  type SearchFields,
} from '#framework/webapi';
import type { Attribute } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { PRODUCT } from '../../Api/product';
import { attributeField } from '../attributeField';

const COLUMNS: SearchFields = {
  id: { expression: sql`product.id`, type: 'number' },
  entity_id: { expression: sql`product.id`, type: 'number' },
  sku: { expression: sql`lower(product.sku)` },
  type_id: { expression: sql`product.type_id` },
  attribute_set_id: { expression: sql`product.attribute_set_id`, type: 'number' },
  created_at: { expression: sql`product.created_at`, type: 'date' },
  updated_at: { expression: sql`product.updated_at`, type: 'date' },
};

const MEMBERSHIPS = new Map([
  ['category_id', { table: sql`catalog_category_product`, column: sql`category_id` }],
  ['website_id', { table: sql`catalog_product_website`, column: sql`website_id` }],
]);

function conditionFor(filter: Filter, fields: SearchFields): Sql {
  if (filter.field === 'sku') {
    return filterSql({ ...filter, value: String(filter.value ?? '').toLowerCase() }, fields);
  }
  const membership = MEMBERSHIPS.get(filter.field);
  if (!membership) return filterSql(filter, fields);

  const opposite = new Map([
    ['neq', 'eq'],
    ['nin', 'in'],
  ]).get(filter.conditionType ?? '');
  const condition = filterSql(
    { ...filter, conditionType: opposite ?? filter.conditionType },
    { [filter.field]: { expression: membership.column, type: 'number' } },
  );
  const isMember = sql`EXISTS (SELECT 1 FROM ${membership.table} WHERE product_id = product.id AND ${condition})`;
  return opposite ? sql`NOT ${isMember}` : isMember;
}

/** Answers search criteria with product ids. */
export default class ProductFinder {
  static inject = { attributes: Attributes, values: EntityValues };
  constructor(private readonly deps: Deps<typeof ProductFinder>) {}

  async find({
    filterGroups = [],
    ...paging
  }: SearchCriteria): Promise<{ ids: number[]; totalCount: number }> {
    const attributes = await this.deps.attributes.list(PRODUCT);
    const fields = {
      ...Object.fromEntries(attributes.map((attribute) => [attribute.code, this.fieldOf(attribute)])),
      ...COLUMNS,
    };
    const groups = filterGroups
      .filter(({ filters }) => filters.length > 0)
      .map(
        ({ filters }) =>
          sql`(${joinSql(
            filters.map((filter) => conditionFor(filter, fields)),
            ' OR ',
          )})`,
      );
    const source = sql`FROM catalog_product product WHERE ${joinSql([sql`TRUE`, ...groups], ' AND ')}`;
    const { orderBy, limit } = criteriaSql(paging, fields, sql`product.id`);

    const [rows, total] = await Promise.all([
      query<{ id: number }>(sql`SELECT id ${source} ORDER BY ${orderBy} ${limit}`),
      queryOne<{ count: number }>(sql`SELECT count(*) ${source}`),
    ]);
    return { ids: rows.map(({ id }) => id), totalCount: total?.count ?? 0 };
  }

  private fieldOf(attribute: Attribute): SearchField {
    return attributeField(attribute, this.deps.values.expression(attribute, sql`product.id`));
  }
}
