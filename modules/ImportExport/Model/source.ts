import { UserError } from '#framework/error';
import type { Notation } from '../Api/table';

export const MAX_RECORD_MB = 8;
export const MAX_TITLE_LINES = 30;

export interface SourceRecord {
  line: number;
  cells: string[];
  problem?: string;
}

export interface Header {
  line: number;
  columns: string[];
}

/** A file of one format, with its header found. */
export interface Source {
  header: Header;
  numbers: Notation;
  records(): AsyncIterable<SourceRecord>;
  close?(): void;
}

export function columnName(cell: string): string {
  return cell
    .replace(/^[\s"#]+|[\s"]+$/g, '')
    .toLowerCase()
    .replace(/[\s-]+/g, '_');
}

export function missingHeader(required: readonly string[]): UserError {
  return new UserError(
    'None of the first %1 lines is a header with these columns: %2.',
    MAX_TITLE_LINES,
    required.join(', '),
  );
}
