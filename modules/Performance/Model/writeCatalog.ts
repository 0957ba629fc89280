import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { stringify } from 'csv-stringify';
import { generateProduct, LARGE_CATEGORY_SIZE } from './catalog';

/** More than a benchmark can buy. */
const STOCK = 1_000_000;

function* rows(count: number, seed: number): Generator<Record<string, string | number>> {
  for (let position = 0; position < count; position++) {
    const { sku, name, urlKey, description, price, color, size, category } = generateProduct(position, seed);
    const isInLarge = count >= LARGE_CATEGORY_SIZE && position < LARGE_CATEGORY_SIZE;
    const categories = [category, ...(isInLarge ? ['Large'] : [])];
    yield {
      sku,
      name,
      url_key: urlKey,
      description: `<p>${description}</p>`,
      price,
      weight: 1,
      qty: STOCK,
      categories: categories.map((leaf) => `Default Category/${leaf}`).join(','),
      additional_attributes: `color=${color},size=${size}`,
    };
  }
}

/** Writes generated products as a product CSV. */
export function writeCatalog(file: string, count: number, seed: number): Promise<void> {
  return pipeline(rows(count, seed), stringify({ header: true }), createWriteStream(file));
}
