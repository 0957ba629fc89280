import { Readable } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { UserError } from '#framework/error';
import { countLineEnds } from './decodeText';
import { MAX_RECORD_MB, type SourceRecord } from './source';

function unclosedQuote(line: number): UserError {
  return new UserError('A quotation mark in the row at line %1 is never closed.', line);
}

/** A stray quote is kept as text, as in `24" screen`. One that has swallowed the next row is not. */
function hasRunOn(cells: string[], raw: string): boolean {
  return cells.some((cell) => cell.startsWith('"') && cell.includes('\n')) && !raw.includes('"""');
}

export async function* csvRecords(
  text: AsyncIterable<string>,
  delimiter: string,
): AsyncGenerator<SourceRecord> {
  let line = 1;
  const numbered = (parsed: unknown): SourceRecord => {
    const { record: cells, raw } = parsed as { record: string[]; raw: string };
    if (hasRunOn(cells, raw)) throw unclosedQuote(line);
    const record = { line, cells };
    line += countLineEnds(raw);
    return record;
  };
  const parser = parse({
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    raw: true,
    max_record_size: MAX_RECORD_MB * 1024 * 1024,
    on_record: (parsed) => numbered(parsed) as unknown as string[],
  });
  const source = Readable.from(text).on('error', (error) => parser.destroy(error));
  try {
    yield* source.pipe(parser);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code !== 'CSV_MAX_RECORD_SIZE') throw unclosedQuote(line);
    throw new UserError(
      'The row at line %1 is longer than %2 MB. Is a quotation mark left open?',
      line,
      MAX_RECORD_MB,
    );
  } finally {
    source.destroy();
  }
}
