import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { UserError } from '#framework/error';

/** The folder, in an archive and in the data folder, that holds the database's content. */
export const SNAPSHOT = '.snapshot';
export const MANIFEST = 'manifest.json';
export const FORMAT = 1;

const manifestSchema = z.object({
  format: z.literal(FORMAT),
  createdAt: z.string(),
  /** In the order in which they were applied. Replaying them makes the tables. */
  migrations: z.array(z.object({ name: z.string(), sql: z.string() })),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()), rows: z.number() })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
  jobs: z.array(
    z.object({
      task: z.string(),
      payload: z.string(),
      runAt: z.string(),
      key: z.string().nullable(),
      maxAttempts: z.number(),
    }),
  ),
});

export type Manifest = z.infer<typeof manifestSchema>;

/** Holds a table's rows in the text format of PostgreSQL's COPY. */
export function tableFile(directory: string, position: number): string {
  return join(directory, `table-${position}.copy`);
}

export async function readManifest(directory: string): Promise<Manifest> {
  const text = await readFile(join(directory, MANIFEST), 'utf8').catch(() => undefined);
  if (text === undefined) throw new UserError('This file is not a Cerise backup.');
  const content = JSON.parse(text) as { format?: unknown };
  if (content.format !== FORMAT) throw new UserError('This backup was made by a later release of Cerise.');
  return manifestSchema.parse(content);
}
