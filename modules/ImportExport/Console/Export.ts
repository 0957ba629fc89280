import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Command, CommandInput, CommandOutput } from '#framework/console';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Exporters } from '../Api/Exporters';

export default class Export implements Command {
  static inject = { exporters: Exporters };
  readonly signature = 'export <kind> <file>';
  readonly options = {
    '--images <dir>': 'copy the pictures and downloads of products into this folder',
    '--website <code>': 'for table rates (default: the default website)',
  };

  constructor(private readonly deps: Deps<typeof Export>) {}

  get description(): string {
    return `Write a .csv or .xlsx file of: ${this.deps.exporters.kinds().join(', ')}`;
  }

  async execute(
    { args: [kind = '', file = ''], options }: CommandInput,
    output: CommandOutput,
  ): Promise<void> {
    const format = extname(file).slice(1).toLowerCase();
    if (format !== 'csv' && format !== 'xlsx') {
      throw new UserError('End the name "%1" with .csv or .xlsx.', file);
    }
    const { images, website } = options;
    let rows = 0;
    const chunks = await this.deps.exporters.open(
      kind,
      format,
      { images: images?.toString(), website: website?.toString(), withSecrets: true },
      (count) => (rows += count),
    );
    // A file that broke off would look like a smaller shop, so it gets its name only when it is whole.
    const partial = `${file}.partial`;
    try {
      await pipeline(chunks, createWriteStream(partial, { mode: 0o600 }));
      await rename(partial, file);
    } catch (error) {
      await rm(partial, { force: true }).catch(() => undefined);
      const isOfTheDisk = error instanceof Error && 'syscall' in error && 'path' in error;
      throw isOfTheDisk ? new UserError('The export cannot be written. %1', error.message) : error;
    }
    output.write(`${rows} ${rows === 1 ? 'row' : 'rows'} written to ${file}.`);
  }
}
