import { transaction, withAdvisoryLock } from '#framework/db';
import { argument, pool, type Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { openTable } from '../Model/openTable';
import type { ImportReport } from './ImportReport';
import type { Table, TableOptions } from './table';

/** @api */
export type ImportBehavior = 'append' | 'replace' | 'delete';

/** @api */
export interface ImportOptions extends TableOptions {
  /** The default is the importer's first. */
  behavior?: ImportBehavior;
  /** Reports what would happen, and changes nothing. */
  dryRun?: boolean;
  /** The folder below which the file's pictures and downloads are. The default is the file's own. */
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
  behavior: ImportBehavior;
  options: ImportOptions;
  report: ImportReport;
  /** One transaction, which a dry run rolls back. Write only inside it, and keep it short: it holds locks. */
  commit<T>(work: () => Promise<T>): Promise<T>;
}

/** What the admin needs to know of an importer or an exporter. @api */
export interface FileKind {
  label(): string;
  /** The ACL resource that an admin user needs for this data. */
  readonly resource: string;
}

/** Imports one kind of file. Add it to the `importers` of `Importers`, under the kind's name. @api */
export interface Importer extends FileKind {
  readonly behaviors: readonly [ImportBehavior, ...ImportBehavior[]];
  /** Needed as well to delete. */
  readonly deleteResource?: string;
  /** The header is the first row that has all of these. */
  readonly requiredColumns: readonly string[];
  /** Reports each refused row and goes on. @throws UserError when the whole file is unusable. */
  execute(run: ImportRun): Promise<void>;
}

class Rehearsed<T> extends Error {
  constructor(readonly result: T) {
    super();
  }
}

async function rehearse<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await transaction<T>(async () => Promise.reject(new Rehearsed(await work())));
  } catch (error) {
    if (error instanceof Rehearsed) return error.result as T;
    throw error;
  }
}

/** @api */
export class Importers {
  static inject = { importers: pool<Importer>(), maxMegabytes: argument(2048) };
  constructor(private readonly deps: Deps<typeof Importers>) {}

  kinds(): string[] {
    return Object.keys(this.deps.importers).filter((kind) => this.deps.importers[kind]);
  }

  /** @throws UserError for an unknown kind, or a behavior that it does not have. */
  get(kind: string, behavior?: ImportBehavior): Importer {
    const importer = this.kinds().includes(kind) ? this.deps.importers[kind] : undefined;
    if (!importer) {
      throw new UserError('There is no import "%1". Choose from: %2.', kind, this.kinds().join(', '));
    }
    if (!behavior || importer.behaviors.includes(behavior)) return importer;
    const known = importer.behaviors.join(', ');
    throw new UserError('The import "%1" cannot %2. Choose from: %3.', kind, behavior, known);
  }

  /** Imports of one kind wait for each other. @throws UserError */
  async run(kind: string, file: string, options: ImportOptions, report: ImportReport): Promise<void> {
    const importer = this.get(kind, options.behavior);
    const { behavior = importer.behaviors[0] } = options;
    const commit = options.dryRun ? rehearse : transaction;
    const table = await openTable(file, importer.requiredColumns, options, this.deps.maxMegabytes);
    try {
      const run: ImportRun = { file, table, behavior, options, report, commit };
      await withAdvisoryLock(`import:${kind}`, () => importer.execute(run));
    } finally {
      table.close();
    }
  }
}
