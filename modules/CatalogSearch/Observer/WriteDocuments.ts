import { purge } from '#framework/cache';
import { currentStore } from '#framework/context';
import { execute, query, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import type { Observer } from '#framework/event';
import { PRODUCT, VISIBILITY } from '#modules/Catalog/Api/product';
import type { IndexBatch } from '#modules/Catalog/Api/ProductIndex';
import { ProductTypes } from '#modules/Catalog/Api/ProductTypes';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { documentOf, searchFields, type SearchDocument } from '../Model/document';
import { CORRECTABLE, SEARCH_TAG, stemmer } from '../Model/words';

function vocabularyOf(documents: readonly SearchDocument[]): string[] {
  const text = documents.map(({ a, b, c, d }) => `${a} ${b} ${c} ${d}`).join(' ');
  return [...new Set(text.split(' '))].filter((word) => CORRECTABLE.test(word));
}

async function write(storeId: number, documents: readonly SearchDocument[]): Promise<void> {
  const config = stemmer();
  await execute(sql`
    WITH vocabulary AS (
      INSERT INTO catalog_search_word (store_id, word)
      SELECT ${storeId}, unnest(${vocabularyOf(documents)}::text[]) ON CONFLICT DO NOTHING
    )
    INSERT INTO catalog_search_index (product_id, store_id, hash, document)
    SELECT id, ${storeId}, hash, skus::tsvector || setweight(to_tsvector(${config}, a), 'A')
      || setweight(to_tsvector(${config}, b), 'B') || setweight(to_tsvector(${config}, c), 'C') || to_tsvector(${config}, d)
    FROM json_to_recordset(${JSON.stringify(documents)})
      AS given(id int, hash text, skus text, a text, b text, c text, d text)
    ON CONFLICT (product_id, store_id) DO UPDATE SET hash = excluded.hash, document = excluded.document`);
}

/** Writes only the documents whose words changed, so that a new price or quantity costs one look-up. */
export default class WriteDocuments implements Observer<IndexBatch> {
  static inject = { attributes: Attributes, types: ProductTypes };
  constructor(private readonly deps: Deps<typeof WriteDocuments>) {}

  async execute({ productIds, offers }: IndexBatch): Promise<void> {
    const storeId = currentStore().id;
    const fields = searchFields(await this.deps.attributes.list(PRODUCT));
    const documents = offers
      .filter(({ product }) => product.visibility !== VISIBILITY.catalog)
      .map((offer) =>
        documentOf(offer, this.deps.types.get(offer.product.typeId).filterSources(offer), fields),
      );

    const stored = await query<{ id: number; hash: string }>(sql`
      WITH dropped AS (
        DELETE FROM catalog_search_index WHERE store_id = ${storeId} AND product_id = ANY(${productIds})
          AND product_id <> ALL(${documents.map(({ id }) => id)}::int[])
      )
      SELECT product_id AS id, hash FROM catalog_search_index
      WHERE store_id = ${storeId} AND product_id = ANY(${productIds})`);
    const hashes = new Map(stored.map(({ id, hash }) => [id, hash]));
    const changed = documents.filter(({ id, hash }) => hashes.get(id) !== hash);
    if (changed.length === 0) return;
    await write(storeId, changed);
    await purge([SEARCH_TAG]);
  }
}
