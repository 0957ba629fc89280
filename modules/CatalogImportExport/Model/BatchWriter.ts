import { UserError } from '#framework/error';
import type { Products } from '#modules/Catalog/Api/Products';
import type { ImportRun } from '#modules/ImportExport/Api/Importers';
import { damageIn, refusalOf } from '#modules/ImportExport/Api/importRecords';
import type { Refusal } from '#modules/ImportExport/Api/ImportReport';
import type { ColumnReader, ProductBatch, ProductColumns, ProductDraft } from '../Api/productColumns';
import type { ProductRecord } from '../Api/ProductRecord';
import { keepTierPrices } from './keepTierPrices';
import { attributeCodeOf } from './magentoColumns';
import { PostponedLinks } from './PostponedLinks';
import { RehearsedAddresses } from './RehearsedAddresses';
import type { SurveyedFile } from './SurveyedFile';

/** One try at a batch, and what it would add to the report. */
interface Attempt {
  refused: Map<ProductRecord, UserError>;
  definitions: [heading: string, name: string][];
  warnings: Set<string>;
  saved: Map<ProductRecord, 'created' | 'updated'>;
  allowNext(): void;
}

class RollBack extends Error {}

function refusalOfProduct({ sku, rows }: ProductRecord, error: UserError): Refusal {
  const columns = rows.flatMap((row) => [...row.cells.keys()]);
  return refusalOf(rows, sku, error, (field) => columns.find((name) => attributeCodeOf(name) === field));
}

/** Saves batches so that a refused product leaves nothing behind: no category, no option and no picture. */
export class BatchWriter {
  private readonly shownWarnings = new Set<string>();
  private readonly links: PostponedLinks;
  private readonly handlers: readonly ProductColumns[];
  private readonly addresses = new RehearsedAddresses();

  constructor(
    private readonly products: Products,
    private readonly source: SurveyedFile,
    private readonly run: ImportRun,
  ) {
    this.handlers = source.neededHandlers();
    this.links = new PostponedLinks(products, run.report);
  }

  /** @param allowNext Called if the next batch may begin before this one has ended. */
  async write(records: readonly ProductRecord[], allowNext: () => void): Promise<Refusal[]> {
    // A dry run has undone the earlier batches, so parts from those are saved again, and not counted again.
    const parts = this.run.options.dryRun ? this.source.partsOf(records) : [];
    const errors = new Map<ProductRecord, UserError>();
    let remaining = [...parts, ...records].filter((record) => {
      const damage = damageIn(record.rows);
      if (damage) errors.set(record, damage);
      return !damage;
    });
    while (remaining.length > 0) {
      const attempt: Attempt = {
        refused: new Map(),
        definitions: [],
        warnings: new Set(),
        saved: new Map(),
        allowNext,
      };
      const isKept = await this.commit(remaining, attempt);
      for (const [record, error] of attempt.refused) errors.set(record, error);
      for (const part of parts) attempt.saved.delete(part);
      if (isKept) this.report(attempt);
      remaining = isKept ? [] : remaining.filter((record) => !attempt.refused.has(record));
    }
    for (const part of parts) errors.delete(part);
    const refusals = [...errors].map(([record, error]) => refusalOfProduct(record, error));
    return refusals.sort((one, other) => (one.lines[0] ?? 0) - (other.lines[0] ?? 0));
  }

  finish(): Promise<void> {
    return this.links.save();
  }

  private async commit(records: readonly ProductRecord[], attempt: Attempt): Promise<boolean> {
    try {
      await this.run.commit(() => this.save(records, attempt));
      return true;
    } catch (error) {
      if (error instanceof RollBack) return false;
      throw error;
    }
  }

  private async save(records: readonly ProductRecord[], attempt: Attempt): Promise<void> {
    const drafts = await this.draft(records, attempt);
    const inputs = await this.links.withoutEarlyLinks([...drafts.values()].map(({ input }) => input));
    const { dryRun } = this.run.options;
    const behavior = this.run.behavior === 'replace' ? 'replace' : 'append';
    if (behavior === 'replace') await keepTierPrices(this.products, inputs);
    // The next batch could not see a new category or picture of this one, and would make it again.
    const makesOnlyProducts =
      attempt.definitions.length === 0 &&
      [...drafts.values()].every(({ whenSaved }) => whenSaved.length === 0);
    const onIndexing = makesOnlyProducts && !dryRun ? attempt.allowNext : undefined;
    const saved = await this.products.saveMany(inputs, { behavior, stockReason: 'import', onIndexing });
    const results = dryRun ? await this.addresses.check(inputs, saved) : saved;
    for (const [index, record] of [...drafts.keys()].entries()) {
      const result = results[index];
      if (result?.error) attempt.refused.set(record, result.error);
      else attempt.saved.set(record, result?.isNew ? 'created' : 'updated');
    }
    if (attempt.refused.size > 0 && attempt.definitions.length > 0) throw new RollBack();
    if (dryRun) return;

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

  private report({ saved, definitions, warnings }: Attempt): void {
    const { report } = this.run;
    for (const change of saved.values()) report[change]++;
    for (const [heading, name] of definitions) report.define(heading, name);
    for (const warning of warnings) {
      if (!this.shownWarnings.has(warning)) report.warn(warning);
      this.shownWarnings.add(warning);
    }
  }
}
