import pg from 'pg';
import { send, typeParsers } from './query';
import { identifier, joinSql, sql, Sql } from './sql';

// For the few wide tables on hot paths, where Prisma's work on each field costs more than the statement.

const types = typeParsers();
types.setTypeParser(pg.types.builtins.NUMERIC, (text) =>
  text.includes('.') ? text.replace(/\.?0+$/, '') : text,
);

const columnsByField = new Map<string, string>();

function columnOf(field: string): string {
  const column = columnsByField.get(field) ?? field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  columnsByField.set(field, column);
  return column;
}

/** A select list that gives `row_total` the name `rowTotal`. */
export function fieldList(fields: readonly string[]): Sql {
  const pieces = fields.map((field) => sql`${identifier(columnOf(field))} AS ${identifier(field)}`);
  return new Sql([joinSql(pieces).compile().text], []);
}

/** Like `query`, but a `numeric` has no trailing zeros. */
export async function queryRecords<Row>(statement: Sql): Promise<Row[]> {
  return (await send(statement, types)).rows as Row[];
}

/** JSON refuses half of a character, which a text parameter would have replaced. */
function wellFormed(_key: string, value: unknown): unknown {
  return typeof value === 'string' ? value.replace(/\p{Surrogate}/gu, '\uFFFD') : value;
}

/** An INSERT of records that all have the same fields. Other columns get their defaults. */
export function insertRecords(table: string, records: readonly object[]): Sql {
  const rows = records.map((record) =>
    Object.fromEntries(Object.entries(record).map(([field, value]) => [columnOf(field), value])),
  );
  const columns = joinSql(Object.keys(rows[0] ?? {}).map((column) => identifier(column)));
  return sql`
    INSERT INTO ${identifier(table)} (${columns})
    SELECT ${columns} FROM jsonb_populate_recordset(NULL::${identifier(table)}, ${JSON.stringify(rows, wellFormed)})`;
}
