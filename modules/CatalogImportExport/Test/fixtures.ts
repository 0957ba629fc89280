import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { settings } from '#framework/context';
import type { TestShop } from '#testing/shop';

type Rows = Record<string, string | number>[];

/** Writes a file into the folder from which `importProducts` imports. */
export async function writeImportFile(
  shop: TestShop,
  name: string,
  content: string | Buffer,
): Promise<string> {
  const path = join(await shop.run(() => settings().dataDirectory), 'incoming', name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** Runs `import products` on rows, or on a file's content. */
export async function importProducts(
  shop: TestShop,
  source: Rows | string | Buffer,
  options: Record<string, string | true> = {},
) {
  const content = Array.isArray(source)
    ? stringify(source, { header: true, columns: [...new Set(source.flatMap(Object.keys))] })
    : source;
  return shop.command('import', ['products', await writeImportFile(shop, 'products.csv', content)], options);
}
