import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { enqueue, type Job } from '#framework/jobs';
import { ProductIndex } from '#modules/Catalog/Api/ProductIndex';

const BATCH_SIZE = 500;

export default class ReindexJob implements Job<null> {
  static inject = { index: ProductIndex };
  constructor(private readonly deps: Deps<typeof ReindexJob>) {}

  async execute(): Promise<void> {
    for (let lastId = 0; ;) {
      const rows = await db().catalogProduct.findMany({
        select: { id: true },
        where: { id: { gt: lastId } },
        orderBy: { id: 'asc' },
        take: BATCH_SIZE,
      });
      const last = rows.at(-1);
      if (!last) return;
      await this.deps.index.refresh(rows.map(({ id }) => id));
      lastId = last.id;
    }
  }
}

export function queueReindex(): Promise<void> {
  return enqueue(ReindexJob, null, { key: 'catalog_search_reindex' });
}
