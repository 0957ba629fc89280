import type { ImportReport, Refusal } from '#modules/ImportExport/Api/ImportReport';
import type { ProductRecord } from '../Api/ProductRecord';
import type { BatchWriter } from './BatchWriter';
import type { SurveyedFile } from './SurveyedFile';

interface BatchUnderway {
  records: readonly ProductRecord[];
  refusals: Promise<Refusal[]>;
}

/** One that is nearly full ends with a parent, so that the next need not wait for that parent's children. */
function* batchesOf(source: SurveyedFile, size: number): Generator<ProductRecord[]> {
  const batch: ProductRecord[] = [];
  for (const record of source.records()) {
    batch.push(record);
    const isNearlyFull = batch.length > size * 0.75;
    if (batch.length >= size || (isNearlyFull && source.hasParts(record))) yield batch.splice(0);
  }
  if (batch.length > 0) yield batch;
}

/**
 * Begins each batch while the one before it is being indexed, so that Node and PostgreSQL work at the same time.
 * The lock on addresses makes them commit in the file's order.
 */
export async function writeBatches(
  source: SurveyedFile,
  size: number,
  writer: BatchWriter,
  report: ImportReport,
): Promise<void> {
  const underway: BatchUnderway[] = [];
  let done = 0;
  const finishOldest = async (): Promise<void> => {
    const oldest = underway.shift();
    if (!oldest) return;
    for (const refusal of await oldest.refusals) report.refuse(refusal);
    done += oldest.records.length;
    report.progress(done, source.size);
  };

  try {
    for (const records of batchesOf(source, size)) {
      if (source.havePartsAmong(records, underway[0]?.records ?? [])) await finishOldest();
      await new Promise<void>((goOn, fail) => {
        const refusals = writer.write(records, goOn);
        underway.push({ records, refusals });
        refusals.then(() => goOn(), fail);
      });
      if (underway.length > 1) await finishOldest();
    }
    await finishOldest();
  } finally {
    await Promise.allSettled(underway.map(({ refusals }) => refusals));
  }
}
