import { execute, identifier, query, sql, transaction } from '#framework/db';
import { pool, type Deps } from '#framework/di';
import { encrypt, ENCRYPTED, tryDecrypt } from './secrets';

interface Renewal {
  column: string;
  renewed: number;
  /** No key opens these, so they stay as they are. */
  unreadable: number;
}

async function renewColumn(name: string): Promise<Renewal> {
  const [tableName = '', columnName = ''] = name.split('.');
  const [table, column] = [identifier(tableName), identifier(columnName)];
  const rows = await query<{ stored: string }>(
    sql`SELECT ${column} AS stored FROM ${table} WHERE ${column} ~ ${ENCRYPTED.source} FOR UPDATE`,
  );
  const changes = rows.flatMap(({ stored }) => {
    const text = tryDecrypt(stored);
    return text === undefined ? [] : [{ stored, renewed: encrypt(text) }];
  });
  await execute(sql`
    UPDATE ${table} secret SET ${column} = change.renewed
    FROM json_to_recordset(${JSON.stringify(changes)}) AS change(stored text, renewed text)
    WHERE secret.${column} = change.stored`);
  return { column: name, renewed: changes.length, unreadable: rows.length - changes.length };
}

/** Where the results of `encrypt` are stored. Each of its `columns` is a string such as `webhook.secret`. */
export class EncryptedColumns {
  static inject = { columns: pool<string>() };
  constructor(private readonly deps: Deps<typeof EncryptedColumns>) {}

  /** Encrypts every secret again, under the current key. */
  renew(): Promise<Renewal[]> {
    return transaction(async () => {
      const renewals: Renewal[] = [];
      for (const column of Object.values(this.deps.columns)) renewals.push(await renewColumn(column));
      return renewals;
    });
  }
}
