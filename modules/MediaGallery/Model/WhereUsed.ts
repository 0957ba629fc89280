import { pool, type Deps } from '#framework/di';
import type { PictureUse, UsageSource } from '../Api/UsageSource';

export default class WhereUsed {
  static inject = { sources: pool<UsageSource>() };
  constructor(private readonly deps: Deps<typeof WhereUsed>) {}

  async find(files: readonly string[]): Promise<PictureUse[]> {
    if (files.length === 0) return [];
    const found = await Promise.all(Object.values(this.deps.sources).map((source) => source.find(files)));
    return found.flat();
  }
}
