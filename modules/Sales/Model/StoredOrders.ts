import { execute, query, queryOne, sql } from '#framework/db';
import { NotFoundError } from '#framework/error';
import { criteriaSql, type SearchCriteria, type SearchResults } from '#framework/webapi';
import type { Order } from '../Api/Order';
import { Orders } from '../Api/Orders';
import { ORDER_FIELDS } from './orderFields';
import { readOrders, readOrdersById } from './readOrders';

export default class StoredOrders extends Orders {
  async get(id: number): Promise<Order> {
    const [order] = await readOrdersById([id]);
    if (order) return order;
    throw new NotFoundError("The entity that was requested doesn't exist. Verify the entity and try again.");
  }

  async lock(id: number): Promise<Order> {
    await execute(sql`SELECT FROM sales_order WHERE id = ${id}::bigint FOR NO KEY UPDATE`);
    return this.get(id);
  }

  async findByCart(cartId: number): Promise<Order | undefined> {
    return (await readOrders(sql`quote_id = ${cartId}`))[0];
  }

  async findByIncrementId(incrementId: string): Promise<Order | undefined> {
    return (await readOrders(sql`increment_id = ${incrementId}`))[0];
  }

  async getList(criteria: SearchCriteria = {}): Promise<SearchResults<Order>> {
    const { where, orderBy, limit } = criteriaSql(criteria, ORDER_FIELDS, sql`id`);
    const [page, total] = await Promise.all([
      query<{ id: number }>(sql`SELECT id FROM sales_order WHERE ${where} ORDER BY ${orderBy} ${limit}`),
      queryOne<{ count: number }>(sql`SELECT count(*) FROM sales_order WHERE ${where}`),
    ]);
    const orders = await readOrdersById(page.map(({ id }) => id));
    const byId = new Map(orders.map((order) => [order.id, order]));
    const items = page.flatMap(({ id }) => byId.get(id) ?? []);
    return { items, searchCriteria: criteria, totalCount: total?.count ?? 0 };
  }
}
