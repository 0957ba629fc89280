import type { Command, CommandInput, CommandOutput } from '#framework/console';
import type { Deps } from '#framework/di';
import { ProductIndex } from '../Api/ProductIndex';

export default class Reindex implements Command {
  static inject = { index: ProductIndex };
  constructor(private readonly deps: Deps<typeof Reindex>) {}

  readonly signature = 'indexer:reindex';
  readonly description =
    'Rebuild catalog listings and addresses, after a change made directly in the database';

  async execute(_input: CommandInput, output: CommandOutput): Promise<void> {
    output.write(`Rebuilt ${await this.deps.index.rebuild()} product(s).`);
  }
}
