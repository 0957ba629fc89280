import { withAdvisoryLock } from '#framework/db';
import { argument, pool, type Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { openTable } from '../Model/openTable';
import type { ImportReport } from './ImportReport';
import type { Table, TableOptions } from './table';

/** @api */
export interface ImportOptions extends TableOptions {
  /** The folder below which the file's pictures are. The default is the file's own. */
  images?: string;
  skipImages?: boolean;
  /** Between the items of a list in one cell. The default is a comma. */
  separator?: string;
  /** The code of the website that the file is for, where its rows do not say. */
  website?: string;
}

/** @api */
export interface ImportRun {
  file: string;
  table: Table;
  options: ImportOptions;
  report: ImportReport;
}

/** Imports one kind of file. Add it to the `importers` of `Importers`, under the kind's name. @api */
export interface Importer {
  /** The header is the first row that has all of these. */
  readonly requiredColumns: readonly string[];
  /** Reports each refused row and goes on. @throws UserError when the whole file is unusable. */
  execute(run: ImportRun): Promise<void>;
}

/** @api */
export class Importers {
  static inject = { importers: pool<Importer>(), maxMegabytes: argument(2048) };
  constructor(private readonly deps: Deps<typeof Importers>) {}

  kinds(): string[] {
    return Object.keys(this.deps.importers).filter((kind) => this.deps.importers[kind]);
  }

  /** Imports of one kind wait for each other. @throws UserError */
  async run(kind: string, file: string, options: ImportOptions, report: ImportReport): Promise<void> {
    const importer = this.kinds().includes(kind) ? this.deps.importers[kind] : undefined;
    if (!importer)
      throw new UserError('There is no import "%1". Choose from: %2.', kind, this.kinds().join(', '));
    const table = await openTable(file, importer.requiredColumns, options, this.deps.maxMegabytes);
    await withAdvisoryLock(`import:${kind}`, () => importer.execute({ file, table, options, report }));
  }
}
