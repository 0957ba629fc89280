import { pool, type Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { writeSheet } from '../Model/writeSheet';
import type { FileKind } from './Importers';

/** @api */
export interface ExportOptions {
  /** A folder that receives the pictures and downloads that the file names. */
  images?: string;
  /** The code of the website, for a kind whose rows do not name one. */
  website?: string;
  /** Without it, secrets such as password hashes are left out. */
  withSecrets?: boolean;
}

/** Cells by column. True and false become 1 and 0. @api */
export type ExportRow = Record<string, string | number | boolean | null | undefined>;

/** @api */
export interface ExportSheet {
  columns: readonly string[];
  /** Those whose decimal strings a spreadsheet should calculate with. Any other string stays text. */
  numberColumns?: readonly string[];
  /** In an order that does not depend on ids, so that two shops with the same data give the same file. */
  batches: AsyncIterable<readonly ExportRow[]>;
}

/** Exports one kind of file. Add it to the `exporters` of `Exporters`, under its importer's name. @api */
export interface Exporter extends FileKind {
  /** Whether it goes by the option `website`. */
  readonly isForOneWebsite?: boolean;
  open(options: ExportOptions): Promise<ExportSheet>;
}

/** @api */
export type ExportFormat = 'csv' | 'xlsx';

/** Asks for what follows the last item until nothing does. @api */
export async function* inPages<Item>(
  after: (last: Item | undefined) => Promise<Item[]>,
): AsyncGenerator<Item[]> {
  for (let page = await after(undefined); page.length > 0; page = await after(page.at(-1))) yield page;
}

/** @api */
export class Exporters {
  static inject = { exporters: pool<Exporter>() };
  constructor(private readonly deps: Deps<typeof Exporters>) {}

  kinds(): string[] {
    return Object.keys(this.deps.exporters).filter((kind) => this.deps.exporters[kind]);
  }

  /** @throws UserError */
  get(kind: string): Exporter {
    const exporter = this.kinds().includes(kind) ? this.deps.exporters[kind] : undefined;
    if (exporter) return exporter;
    throw new UserError('There is no export "%1". Choose from: %2.', kind, this.kinds().join(', '));
  }

  /** The file in pieces. Reading them throws a `UserError` for what the format cannot hold. */
  async open(
    kind: string,
    format: ExportFormat,
    options: ExportOptions = {},
    onRows?: (count: number) => void,
  ): Promise<AsyncGenerator<Uint8Array>> {
    return writeSheet(await this.get(kind).open(options), format, onRows);
  }
}
