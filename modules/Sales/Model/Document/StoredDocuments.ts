import { query, queryOne, sql } from '#framework/db';
import { NotFoundError } from '#framework/error';
import { criteriaSql, type SearchCriteria, type SearchFields, type SearchResults } from '#framework/webapi';
import type { DocumentKind, DocumentsByKind } from '../../Api/documents';
import { SalesDocuments, type OrderDocuments } from '../../Api/SalesDocuments';
import { columns } from '../orderFields';
import { isRowId } from '../readOrders';
import { documentsOf, readDocuments } from './OrderFile';

const FIELDS: SearchFields = {
  entity_id: { expression: sql`id`, type: 'number' },
  store_id: { expression: sql`(SELECT store_id FROM sales_order o WHERE o.id = order_id)`, type: 'number' },
  state: {
    expression: sql`CASE state WHEN 'open' THEN 1 WHEN 'canceled' THEN 3 ELSE 2 END`,
    type: 'number',
  },
  ...columns('text', ['increment_id']),
  ...columns('date', ['created_at', 'updated_at']),
  ...columns('number', ['order_id', 'invoice_id', 'total_qty', 'grand_total', 'base_grand_total']),
};

export default class StoredDocuments extends SalesDocuments {
  async get<Kind extends DocumentKind>(kind: Kind, id: number): Promise<DocumentsByKind[Kind]> {
    const [document] = isRowId(id) ? await readDocuments({ id, kind }) : [];
    if (document) return document as DocumentsByKind[Kind];
    throw new NotFoundError("The entity that was requested doesn't exist. Verify the entity and try again.");
  }

  async forOrder(orderId: number): Promise<OrderDocuments> {
    const { invoices, shipments, creditmemos } = await documentsOf(orderId);
    return { invoices, shipments, creditmemos };
  }

  async getList<Kind extends DocumentKind>(
    kind: Kind,
    criteria: SearchCriteria = {},
  ): Promise<SearchResults<DocumentsByKind[Kind]>> {
    const { where, orderBy, limit } = criteriaSql(criteria, FIELDS, sql`id`);
    const matches = sql`FROM sales_document WHERE kind = ${kind} AND (${where})`;
    const [page, total] = await Promise.all([
      query<{ id: number }>(sql`SELECT id ${matches} ORDER BY ${orderBy} ${limit}`),
      queryOne<{ count: number }>(sql`SELECT count(*) ${matches}`),
    ]);
    const documents = await readDocuments({ id: { in: page.map(({ id }) => id) } });
    const byId = new Map(documents.map((document) => [document.id, document]));
    const items = page.flatMap(({ id }) => byId.get(id) ?? []) as DocumentsByKind[Kind][];
    return { items, searchCriteria: criteria, totalCount: total?.count ?? 0 };
  }
}
