import pg from 'pg';
import { connectionPool, statementCapture } from './connection';
import { preparedName } from './preparedName';
import { rendersPublicPage, replica } from './Replica';
import type { Sql } from './sql';
import { currentTransaction } from './transaction';

export function typeParsers(): pg.TypeOverrides {
  const parsers = new pg.TypeOverrides();
  parsers.setTypeParser(pg.types.builtins.INT8, Number);
  parsers.setTypeParser(pg.types.builtins.DATE, String);
  return parsers;
}

const USUAL_TYPES = typeParsers();

export async function send(statement: Sql, types = USUAL_TYPES): Promise<pg.QueryResult> {
  const { text, values } = statement.compile();
  const config = { text, values, types, name: preparedName(text, values) };
  const open = currentTransaction();
  if (open) return open.client.query(config);
  const fromReplica = rendersPublicPage.find() ? await replica()?.query(config) : undefined;
  return fromReplica ?? connectionPool().query(config);
}

/** Rows of a statement. `numeric` and `date` arrive as strings, `bigint` as a number. @api */
export async function query<Row>(statement: Sql): Promise<Row[]> {
  return (await send(statement)).rows as Row[];
}

/** @api */
export async function queryOne<Row>(statement: Sql): Promise<Row | undefined> {
  return (await query<Row>(statement))[0];
}

/** Runs a statement and gives the number of rows that it changed. @api */
export async function execute(statement: Sql): Promise<number> {
  return (await send(statement)).rowCount ?? 0;
}

/** Whether `error`, from Prisma or from plain SQL, is a unique-constraint violation. @api */
export function isUniqueViolation(error: unknown): boolean {
  const { code } = Object(error) as { code?: string };
  return code === '23505' || code === 'P2002';
}

/** The statements that `work` sends. @api */
export async function captureStatements(work: () => Promise<unknown>): Promise<string[]> {
  const statements: string[] = [];
  await statementCapture.run(statements, work);
  return statements;
}
