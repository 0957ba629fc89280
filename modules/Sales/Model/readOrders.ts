import { fieldList, queryRecords, sql, type Sql } from '#framework/db';
import { Prisma } from '#prisma';
import type { Order, OrderItem } from '../Api/Order';

const MAX_ID = 2 ** 31 - 1;

export function isRowId(id: number): boolean {
  return Number.isInteger(id) && id > 0 && id <= MAX_ID;
}

export function withDecimalStrings(row: object): object {
  const entries = Object.entries(row).map(([key, value]) => [
    key,
    Prisma.Decimal.isDecimal(value) ? value.toFixed() : value,
  ]);
  return Object.fromEntries(entries) as object;
}

const ORDER = fieldList(Object.keys(Prisma.SalesOrderScalarFieldEnum));
const ITEM = fieldList(Object.keys(Prisma.SalesOrderItemScalarFieldEnum));
const HISTORY = fieldList(Object.keys(Prisma.SalesOrderStatusHistoryScalarFieldEnum));

type History = Order['statusHistories'][number] & { orderId: number };

/** Three statements, however many orders match. */
export async function readOrders(where: Sql): Promise<Order[]> {
  const rows = await queryRecords<Order>(sql`SELECT ${ORDER} FROM sales_order WHERE ${where} ORDER BY id`);
  if (rows.length === 0) return [];
  const ids = rows.map(({ id }) => id);
  const items = await queryRecords<OrderItem>(
    sql`SELECT ${ITEM} FROM sales_order_item WHERE order_id = ANY(${ids}) ORDER BY id`,
  );
  const histories = await queryRecords<History>(
    sql`SELECT ${HISTORY} FROM sales_order_status_history WHERE order_id = ANY(${ids}) ORDER BY id DESC`,
  );
  return rows.map((row) => ({
    ...row,
    items: items.filter(({ orderId }) => orderId === row.id),
    statusHistories: histories.filter(({ orderId }) => orderId === row.id),
  }));
}

export function readOrdersById(ids: readonly number[]): Promise<Order[]> {
  return readOrders(sql`id = ANY(${ids.filter(isRowId)})`);
}
