import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { expect } from 'vitest';
import { writeImportFile } from '#modules/CatalogImportExport/Test/fixtures';
import type { TestShop } from '#testing/shop';

export type Rows = Record<string, string | number>[];
type Options = Record<string, string | true>;

export function writeRows(shop: TestShop, name: string, rows: Rows | string): Promise<string> {
  const csv = Array.isArray(rows)
    ? stringify(rows, { header: true, columns: [...new Set(rows.flatMap(Object.keys))] })
    : rows;
  return writeImportFile(shop, name, csv);
}

export async function folderOf(shop: TestShop): Promise<string> {
  return dirname(await writeImportFile(shop, 'empty', ''));
}

/** Gives what the command printed. */
export async function importRows(shop: TestShop, kind: string, rows: Rows | string, options: Options = {}) {
  return (await shop.command('import', [kind, await writeRows(shop, `${kind}.in.csv`, rows)], options))
    .output;
}

export async function imported(...args: Parameters<typeof importRows>) {
  const output = await importRows(...args);
  expect(output).toContain(' 0 rows refused.');
  return output;
}

export async function exported(shop: TestShop, kind: string, format = 'csv', options: Options = {}) {
  const path = join(await folderOf(shop), `${kind}.${format}`);
  await shop.command('export', [kind, path], options);
  return { path, text: readFileSync(path, 'utf8') };
}
