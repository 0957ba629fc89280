import type { Deps } from '#framework/di';
import type { Job } from '#framework/jobs';
import { ProductIndex } from '../../Api/ProductIndex';

export default class RebuildJob implements Job<null> {
  static inject = { index: ProductIndex };
  constructor(private readonly deps: Deps<typeof RebuildJob>) {}

  async execute(): Promise<void> {
    await this.deps.index.rebuild();
  }
}
