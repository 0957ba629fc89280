import { db } from '#framework/db';
import { argument, type Deps } from '#framework/di';
import { enqueue } from '#framework/jobs';
import { ProductIndex } from '../../Api/ProductIndex';
import RebuildJob from './RebuildJob';

/** Rebuilds a small catalog's index at once, and a large one's in a job. */
export default class Rebuilder {
  static inject = { index: ProductIndex, inlineLimit: argument(3_000) };
  constructor(private readonly deps: Deps<typeof Rebuilder>) {}

  async execute(): Promise<void> {
    if ((await db().catalogProduct.count()) <= this.deps.inlineLimit) await this.deps.index.rebuild();
    else await enqueue(RebuildJob, null, { key: 'catalog_rebuild' });
  }
}
