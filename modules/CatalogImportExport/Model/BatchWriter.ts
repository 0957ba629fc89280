import { transaction } from '#framework/db';
import { FieldError, UserError } from '#framework/error';
import type { Products } from '#modules/Catalog/Api/Products';
import type { ImportRun } from '#modules/ImportExport/Api/Importers';
import type { Refusal } from '#modules/ImportExport/Api/ImportReport';
import { CellError } from '#modules/ImportExport/Api/table';
import type {
  ColumnReader,
  ProductBatch,
  ProductColumns,
  ProductDraft,
  ProductFile,
} from '../Api/productColumns';
import type { ProductRecord } from '../Api/ProductRecord';
import { attributeCodeOf } from './magentoColumns';
import { PostponedLinks } from './PostponedLinks';

/** One try at a batch, and what it would add to the report. */
interface Attempt {
  refused: Map<ProductRecord, UserError>;
  definitions: [heading: string, name: string][];
  warnings: Set<string>;
  created: number;
  updated: number;
}

class RollBack extends Error {}

function refusalOf({ sku, rows }: ProductRecord, error: UserError): Refusal {
  const field = error instanceof FieldError ? error.field : undefined;
  const columns = rows.flatMap((row) => [...row.cells.keys()]);
  const column =
    error instanceof CellError ? error.column : columns.find((name) => attributeCodeOf(name) === field);
  const blamed = error instanceof CellError ? [error.line] : [];
  const lines = [...new Set([...blamed, ...rows.map(({ line }) => line)])];
  return { lines, column, subject: sku, message: error.message };
}

/** Saves batches so that a refused product leaves nothing behind: no category, no option and no picture. */
export class BatchWriter {
  private readonly shownWarnings = new Set<string>();
  private readonly links: PostponedLinks;

  constructor(
    private readonly products: Products,
    private readonly handlers: readonly ProductColumns[],
    private readonly source: ProductFile,
    private readonly run: ImportRun,
  ) {
    this.links = new PostponedLinks(products, run.report);
  }

  async write(records: readonly ProductRecord[]): Promise<void> {
    const refusals: Refusal[] = [];
    let remaining = records.filter((record) => {
      const broken = record.rows.find((row) => row.problem);
      if (broken)
        refusals.push(refusalOf(record, new CellError(broken.line, '', '%1', broken.problem ?? '')));
      return !broken;
    });
    while (remaining.length > 0) {
      const attempt: Attempt = {
        refused: new Map(),
        definitions: [],
        warnings: new Set(),
        created: 0,
        updated: 0,
      };
      const isKept = await this.commit(remaining, attempt);
      for (const [record, error] of attempt.refused) refusals.push(refusalOf(record, error));
      if (isKept) this.report(attempt);
      remaining = isKept ? [] : remaining.filter((record) => !attempt.refused.has(record));
    }
    refusals.sort((one, other) => (one.lines[0] ?? 0) - (other.lines[0] ?? 0));
    for (const refusal of refusals) this.run.report.refuse(refusal);
  }

  finish(): Promise<void> {
    return this.links.save();
  }

  private async commit(records: readonly ProductRecord[], attempt: Attempt): Promise<boolean> {
    try {
      await transaction(() => this.save(records, attempt));
      return true;
    } catch (error) {
      if (error instanceof RollBack) return false;
      throw error;
    }
  }

  private async save(records: readonly ProductRecord[], attempt: Attempt): Promise<void> {
    const drafts = await this.draft(records, attempt);
    const inputs = await this.links.withoutEarlyLinks([...drafts.values()].map(({ input }) => input));
    const results = await this.products.saveMany(inputs, { behavior: 'append', stockReason: 'import' });
    for (const [index, record] of [...drafts.keys()].entries()) {
      const result = results[index];
      if (result?.error) attempt.refused.set(record, result.error);
      else attempt[result?.isNew ? 'created' : 'updated']++;
    }
    if (attempt.refused.size > 0 && attempt.definitions.length > 0) throw new RollBack();

    for (const [record, { input, whenSaved }] of drafts) {
      if (attempt.refused.has(record)) continue;
      for (const callback of whenSaved) await callback();
      this.links.noteSaved(input, record.rows[0]?.line ?? 0);
    }
  }

  private async draft(
    records: readonly ProductRecord[],
    attempt: Attempt,
  ): Promise<Map<ProductRecord, ProductDraft>> {
    const batch: ProductBatch = {
      ...this.run,
      records,
      source: this.source,
      define: (heading, name) => attempt.definitions.push([heading, name]),
      warn: (message) => attempt.warnings.add(message),
    };
    const readers: ColumnReader[] = [];
    for (const handler of this.handlers) readers.push(await handler.begin(batch));

    const drafts = new Map<ProductRecord, ProductDraft>();
    for (const record of records) {
      const draft: ProductDraft = { input: { sku: record.sku }, whenSaved: [] };
      try {
        for (const read of readers) await read(record, draft);
        drafts.set(record, draft);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        attempt.refused.set(record, error);
      }
    }
    // A reader that failed half-way may have written something, so the rest start from a clean transaction.
    if (attempt.refused.size > 0) throw new RollBack();
    return drafts;
  }

  private report({ created, updated, definitions, warnings }: Attempt): void {
    const { report } = this.run;
    report.created += created;
    report.updated += updated;
    for (const [heading, name] of definitions) report.define(heading, name);
    for (const warning of warnings) {
      if (!this.shownWarnings.has(warning)) report.warn(warning);
      this.shownWarnings.add(warning);
    }
  }
}
