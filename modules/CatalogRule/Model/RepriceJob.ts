import { query, sql, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import type { Job } from '#framework/jobs';
import { ProductIndex } from '#modules/Catalog/Api/ProductIndex';

/** One transaction, so that a listing shows all the old prices or all the new ones. */
export default class RepriceJob implements Job<null> {
  static inject = { index: ProductIndex };
  constructor(private readonly deps: Deps<typeof RepriceJob>) {}

  execute(): Promise<void> {
    return transaction(async () => {
      const listed = await query<{ id: number }>(
        sql`SELECT DISTINCT product_id AS id FROM catalog_product_index ORDER BY id`,
      );
      await this.deps.index.refresh(listed.map(({ id }) => id));
    });
  }
}
