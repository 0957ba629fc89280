import { randomUUID } from 'node:crypto';
import { query, sql, type Sql } from '#framework/db';
import { Bitmap, type Places } from '../../Api/Bitmap';
import { PRICE_UNITS, type ProductSet } from '../../Api/ProductSet';
import { expirePageAtNext } from './clock';

/** About what a typed array and its place in a map cost beyond the contents. */
const OVERHEAD_BYTES = 250;
const VARIANT_BYTES = 80;

interface SetRow {
  id: number;
  price: number;
  changesAt: Date | null;
  options: string;
  variants: number[][] | null;
  flags: string;
  categories: string;
}

function placesBy(rows: readonly SetRow[], column: 'options' | 'flags' | 'categories'): Map<number, Places> {
  const lists = new Map<number, number[]>();
  rows.forEach((row, place) => {
    for (const id of JSON.parse(row[column]) as number[]) {
      const list = lists.get(id);
      if (list) list.push(place);
      else lists.set(id, [place]);
    }
  });
  return new Map([...lists].map(([id, places]) => [id, Bitmap.compact(rows.length, places)]));
}

/** @param clauses What follows the columns, with the order. */
export async function loadSet(clauses: Sql): Promise<ProductSet> {
  const now = new Date();
  // The driver reads arrays many times slower than JSON.parse does.
  const rows = await query<SetRow>(sql`
    SELECT product.product_id AS id, (price.min_final * ${PRICE_UNITS})::float8 AS price,
      nullif(price.valid_to, 'infinity') AS "changesAt", to_json(product.option_ids)::text AS options,
      to_json(product.flag_ids)::text AS flags, to_json(product.category_ids)::text AS categories, product.variants
    ${clauses}`);
  expirePageAtNext(
    rows.map(({ changesAt }) => changesAt ?? undefined),
    now,
  );
  return {
    serial: randomUUID(),
    ids: Int32Array.from(rows, ({ id }) => id),
    prices: Float64Array.from(rows, ({ price }) => price),
    options: placesBy(rows, 'options'),
    variants: new Map(rows.flatMap(({ variants }, place) => (variants ? [[place, variants] as const] : []))),
    flags: placesBy(rows, 'flags'),
    categories: placesBy(rows, 'categories'),
  };
}

export function bytesOfSet({ ids, prices, options, variants, flags, categories }: ProductSet): number {
  const variantCount = [...variants.values()].reduce((count, { length }) => count + length, 0);
  const parts = [ids, prices, ...options.values(), ...flags.values(), ...categories.values()];
  return parts.reduce(
    (bytes, part) => bytes + part.byteLength + OVERHEAD_BYTES,
    variantCount * VARIANT_BYTES,
  );
}
