import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import type { Titled, TitledInput } from '#modules/Catalog/Api/productChoices';
import type { ProductInput } from '#modules/Catalog/Api/product';
import { readBoolean, readCell, readChoice, type Notation, type Row } from '#modules/ImportExport/Api/table';
import type { Store } from '#modules/Store/Api/Stores';
import { storeIdOf } from '../Model/storeIdOf';
import { cellText, plainText, readEntries } from './cellText';
import type { ProductBatch } from './productColumns';
import { storeCodeOf, type ProductRecord } from './ProductRecord';

/** One `key=value,key=value` of a cell that has several, such as a bundle's selection. */
export class Entry {
  /** The same entry in the rows of store views, by their ids. */
  readonly translations = new Map<number, ReadonlyMap<string, string>>();

  constructor(
    readonly pairs: ReadonlyMap<string, string>,
    private readonly numbers: Notation,
    private readonly stores: readonly Store[],
  ) {}

  /** The value of the first of these keys that has one. */
  text(...keys: string[]): string | undefined {
    return keys.map((key) => this.pairs.get(key)).find(Boolean);
  }

  required(key: string): string {
    const text = this.text(key);
    if (text === undefined) throw new UserError('Each entry needs "%1=".', key);
    return text;
  }

  /** A spreadsheet leaves the inside of a cell alone, so a point there stays the decimal mark. */
  number(...keys: string[]): string | undefined {
    const text = this.text(...keys);
    return text === undefined || /^-?\d+(\.\d+)?$/.test(text) ? text : this.numbers.read(text);
  }

  flag(key: string): boolean | undefined {
    const text = this.text(key);
    return text === undefined ? undefined : readBoolean(text);
  }

  choice<T>(key: string, choices: Readonly<Record<string, T>>): T | undefined {
    const text = this.text(key);
    return text === undefined ? undefined : readChoice(text, Object.entries(choices));
  }

  /** The title under `key`, with those of store views from `key_<store code>` or from their rows. */
  title(key: string): TitledInput {
    const title = plainText(this.required(key));
    const own = this.stores.flatMap(({ id, code }) => {
      const text = this.text(`${key}_${code.toLowerCase()}`) ?? this.translations.get(id)?.get(key);
      return text && plainText(text) !== title ? [[`store_${id}`, plainText(text)] as const] : [];
    });
    return { title, storeTitles: own.length > 0 ? Object.fromEntries(own) : undefined };
  }
}

/** The reverse of `Entry.title`. */
export function titlePairs(
  key: string,
  { title, storeTitles }: Titled,
  stores: readonly Store[],
): Record<string, string> {
  const own = stores.map(({ id, code }) => {
    const text = storeTitles[`store_${id}`] ?? '';
    return [`${key}_${code.toLowerCase()}`, text === title ? '' : cellText(text)];
  });
  return { [key]: cellText(title), ...(Object.fromEntries(own) as Record<string, string>) };
}

/** Reads the cells that hold entries, for one batch. */
export class EntryCells {
  constructor(
    private readonly batch: ProductBatch,
    private readonly stores: readonly Store[],
  ) {}

  /** @param keys Any other key that has a value is named in a note. A `UserError` from `build` blames the cell. */
  read<T>(
    record: ProductRecord,
    column: string,
    keys: string,
    build: (entries: Entry[]) => T,
  ): T | undefined {
    const rows = record.rows.filter(({ cells }) => cells.has(column));
    const main =
      record.rowWith(
        column,
        rows.filter((row) => storeCodeOf(row) === ''),
      ) ?? rows[0];
    if (!main) return undefined;
    const pairsIn = (row: Row): Map<string, string>[] =>
      readCell(row, column, (text) => readEntries(text, record.separator)) ?? [];
    const entries = pairsIn(main).map((pairs) => new Entry(pairs, this.batch.table.numbers, this.stores));
    this.noteUnknown(column, keys.split(' '), entries);

    for (const row of rows.filter((other) => other !== main && storeCodeOf(other) !== '')) {
      const translated = pairsIn(row);
      readCell(row, column, () => {
        if (translated.length === entries.length) return;
        throw new UserError(
          'A store view only translates titles, so it needs the entries of line %1.',
          main.line,
        );
      });
      const storeId = storeIdOf(row, this.stores);
      for (const [index, pairs] of translated.entries()) entries[index]?.translations.set(storeId, pairs);
    }
    return readCell(main, column, () => build(entries));
  }

  private noteUnknown(column: string, keys: readonly string[], entries: readonly Entry[]): void {
    const isKnown = (given: string): boolean =>
      keys.some(
        (key) => given === key || this.stores.some(({ code }) => given === `${key}_${code.toLowerCase()}`),
      );
    const given = entries.flatMap(({ pairs }) => [...pairs].filter(([, value]) => !/^0?$/.test(value)));
    for (const key of new Set(given.map(([name]) => name))) {
      if (!isKnown(key)) this.batch.warn(__('In the column %1, "%2=" is not imported.', column, key));
    }
  }
}

/** Makes a product of no given type one of this type. @throws UserError if it has another. */
export function claimType(input: ProductInput, typeId: string): void {
  input.typeId ??= typeId;
  if (input.typeId !== typeId) {
    throw new UserError('This column is only for products of the type %1.', typeId);
  }
}
