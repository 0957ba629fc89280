import { UserError } from '#framework/error';
import type { PhraseArguments } from '#framework/i18n';

/** A cell with this text empties the value. An empty cell leaves it as it is. @api */
export const EMPTY_VALUE = '__EMPTY__VALUE__';

/** Settles what a file leaves open. Whatever is left out is detected. @api */
export interface TableOptions {
  encoding?: string;
  delimiter?: string;
  decimal?: '.' | ',';
  dateOrder?: 'dmy' | 'mdy';
  /** The name of a workbook's sheet. */
  sheet?: string;
}

/** @api */
export interface Row {
  /** Where the row starts in the file. */
  line: number;
  /** The cells that are not empty, trimmed, by column. */
  cells: Map<string, string>;
  /** Why its cells cannot be trusted. */
  problem?: string;
}

/** Reads one kind of value as the file spells it. Let it observe the whole file first. @api */
export interface Notation {
  /** Learns from a value that can be read in only one way. */
  observe(text: string): void;
  /** @throws UserError for a value that is invalid or ambiguous. */
  read(text: string): string;
}

/** @api */
export interface Table {
  /** In lower case, with underscores for spaces. */
  columns: readonly string[];
  /** Streams the rows that are not empty. It can be called again. @throws UserError for a broken file. */
  rows(): AsyncIterable<Row>;
  /** Gives `1234.5`. */
  numbers: Notation;
  /** Gives `2030-05-28`, with the time if there is one. */
  dates: Notation;
}

/** A refusal that blames one cell. @api */
export class CellError extends UserError {
  constructor(
    readonly line: number,
    readonly column: string,
    phrase: string,
    ...parameters: PhraseArguments
  ) {
    super(phrase, ...parameters);
  }
}

/** Reads a cell that is not empty, and blames it for a `UserError`. @api */
export function readCell<T>(row: Row, column: string, read: (text: string) => T): T | undefined {
  const text = row.cells.get(column);
  try {
    return text === undefined ? undefined : read(text);
  } catch (error) {
    throw error instanceof UserError ? new CellError(row.line, column, '%1', error.message) : error;
  }
}

/** Like `readCell`, and refuses an empty one. @api */
export function requireCell<T>(row: Row, column: string, read: (text: string) => T): T {
  if (!row.cells.has(column)) throw new CellError(row.line, column, 'This cell must not be empty.');
  return readCell(row, column, read) as T;
}

/** Finds what a text names, in any case. @throws UserError @api */
export function readChoice<T>(text: string, choices: Iterable<readonly [name: string, value: T]>): T {
  const all = [...choices];
  // Some tools write every number with a decimal.
  const spellings = [text.toLowerCase(), text.replace(/^(\d+)\.0$/, '$1')];
  const found = all.find(([name]) => spellings.includes(name.toLowerCase()));
  if (found) return found[1];
  throw new UserError('"%1" is not one of: %2.', text, all.map(([name]) => name).join(', '));
}

/** @api */
export function readBoolean(text: string): boolean {
  if (/^(1(\.0+)?|yes|y|true)$/i.test(text)) return true;
  if (/^(0(\.0+)?|no|n|false)$/i.test(text)) return false;
  throw new UserError('"%1" is neither yes (1) nor no (0).', text);
}
