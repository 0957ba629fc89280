import { db } from '#framework/db';
import { Prisma } from '#prisma';
import type { Order } from '../Api/Order';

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

/** Three statements, however many orders match. */
export async function readOrders(where: Prisma.SalesOrderWhereInput): Promise<Order[]> {
  const rows = await db().salesOrder.findMany({
    where,
    include: { items: { orderBy: { id: 'asc' } }, statusHistories: { orderBy: { id: 'desc' } } },
  });
  return rows.map(
    (row) => ({ ...withDecimalStrings(row), items: row.items.map(withDecimalStrings) }) as Order,
  );
}
