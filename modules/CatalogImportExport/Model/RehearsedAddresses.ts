import { query, sql } from '#framework/db';
import { FieldError } from '#framework/error';
import { PRODUCT, type ProductInput } from '#modules/Catalog/Api/product';
import type { SaveResult } from '#modules/Catalog/Api/Products';

function choosesKey(input: ProductInput | undefined): boolean {
  const scopes = [input, ...Object.values(input?.storeViews ?? {})];
  return scopes.some((scope) => scope?.attributes?.['url_key']);
}

/** A dry run undoes each batch, so the database cannot tell it of a URL key that an earlier batch would take. */
export class RehearsedAddresses {
  private readonly owners = new Map<string, string>();

  async check(inputs: readonly ProductInput[], results: readonly SaveResult[]): Promise<SaveResult[]> {
    const ids = results.flatMap((result) => (result.error ? [] : result.id));
    const rows = await query<{ id: number; addresses: string[] }>(sql`
      SELECT entity_id AS id, array_agg(store_id || '/' || request_path) AS addresses FROM url_rewrite
      WHERE entity_type = ${PRODUCT} AND entity_id = ANY(${ids}) AND redirect_type = 0 GROUP BY entity_id`);
    const byId = new Map(rows.map(({ id, addresses }) => [id, addresses]));

    return results.map((result, index) => {
      const { sku } = result;
      const addresses = result.error ? [] : (byId.get(result.id) ?? []);
      const rival = addresses
        .map((address) => this.owners.get(address))
        .find((owner) => owner && owner !== sku);
      if (!rival) for (const address of addresses) this.owners.set(address, sku);
      if (!rival || !choosesKey(inputs[index])) return result;
      return { sku, error: new FieldError('url_key', 'The product %1 has this URL key too.', rival) };
    });
  }
}
