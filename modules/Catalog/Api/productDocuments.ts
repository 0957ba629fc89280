import { z } from 'zod';
import { execute, query, sql } from '#framework/db';
import { UserError } from '#framework/error';
import { parseInput } from '#framework/webapi';
import { DocumentEditor, type PartRow } from './DocumentEditor';
import type { Product, SavedProduct } from './product';

/** What a module keeps about a product as one JSON value, such as a bundle's options. @api */
export interface DocumentKind<Input, Stored> {
  /** Its key in `extensionAttributes`. */
  code: string;
  schema: z.ZodType<Input>;
  /** The products that `build` will ask for with `editor.partId`. */
  skusOf?(input: Input): string[];
  /** @throws UserError */
  build(input: Input, stored: Stored | undefined, editor: DocumentEditor): Stored | Promise<Stored>;
}

/** @api */
export interface ProductDocument<Stored> {
  data: Stored;
  /** By id. A part that was deleted is missing. */
  parts: Record<number, { sku: string; typeId: string }>;
  lastId: number;
}

/** By product id, in one statement. @api */
export async function readDocuments<Stored>(
  code: string,
  products: readonly { id: number }[],
): Promise<Map<number, ProductDocument<Stored>>> {
  if (products.length === 0) return new Map();
  const rows = await query<ProductDocument<Stored> & { id: number }>(sql`
    SELECT product_id AS id, data, last_id AS "lastId",
      (SELECT coalesce(json_object_agg(id, json_build_object('sku', sku, 'typeId', type_id)), '{}')
        FROM catalog_product WHERE id = ANY(part_ids)) AS parts
    FROM catalog_product_document WHERE code = ${code} AND product_id = ANY(${products.map(({ id }) => id)})`);
  return new Map(rows.map((row) => [row.id, row]));
}

/** The whole of a read handler, for a document that is shown as it is stored. */
export async function attachDocuments(code: string, products: readonly Product[]): Promise<void> {
  const documents = await readDocuments(code, products);
  for (const product of products) {
    const document = documents.get(product.id);
    if (document) product.extensionAttributes[code] = document.data;
  }
}

/** The items whose products still exist, with their SKUs and types as they are now. @api */
export function withParts<Item extends { id: number }>(
  items: readonly Item[],
  { parts }: ProductDocument<unknown>,
): (Item & { sku: string; typeId: string })[] {
  return items.flatMap((item) => {
    const part = parts[item.id];
    return part ? [{ ...item, ...part }] : [];
  });
}

async function findParts(skus: readonly string[]): Promise<Map<string, PartRow>> {
  if (skus.length === 0) return new Map();
  const rows = await query<PartRow & { sku: string }>(sql`
    SELECT wanted.sku, id, type_id AS "typeId"
    FROM unnest(${skus}::text[]) AS wanted(sku) JOIN catalog_product product ON lower(product.sku) = lower(wanted.sku)`);
  return new Map(rows.map((row) => [row.sku, row]));
}

async function orRefuse(product: SavedProduct, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    product.refuse(error);
  }
}

/** The whole of a save handler: checks and stores the documents of a batch in a constant number of statements. @api */
export async function saveDocuments<Input, Stored>(
  kind: DocumentKind<Input, Stored>,
  products: readonly SavedProduct[],
): Promise<void> {
  const { code } = kind;
  const schema = z.object({ [code]: kind.schema });
  const inputs = new Map<SavedProduct, Input>();
  for (const product of products) {
    const isEmptied = product.behavior === 'replace' && !product.isNew;
    const given = product.extensionAttributes[code] ?? (isEmptied ? {} : undefined);
    if (given === undefined) continue;
    await orRefuse(product, () => inputs.set(product, parseInput(schema, { [code]: given })[code] as Input));
  }
  if (inputs.size === 0) return;

  const documents = await readDocuments<Stored>(code, [...inputs.keys()]);
  const parts = await findParts([...inputs.values()].flatMap((input) => kind.skusOf?.(input) ?? []));
  const rows: object[] = [];
  for (const [product, input] of inputs) {
    const stored = documents.get(product.id);
    const editor = new DocumentEditor(product.behavior, parts, stored?.lastId ?? 0);
    await orRefuse(product, async () => {
      const data = await kind.build(input, stored?.data, editor);
      const partIds = new Set([...editor.partIds, ...Object.keys(stored?.parts ?? {}).map(Number)]);
      rows.push({ product_id: product.id, data, part_ids: [...partIds], last_id: editor.lastId });
    });
  }
  await execute(sql`
    INSERT INTO catalog_product_document (code, product_id, data, part_ids, last_id)
    SELECT ${code}, * FROM json_to_recordset(${JSON.stringify(rows)})
      AS document(product_id int, data jsonb, part_ids int[], last_id int)
    ON CONFLICT (product_id, code)
    DO UPDATE SET data = excluded.data, part_ids = excluded.part_ids, last_id = excluded.last_id`);
}
