import iso from 'iso-3166-1';
import { UserError } from '#framework/error';
import { countries, findRegion } from '#modules/Directory/Api/countries';
import { CellError, readCell, requireCell, type Row, type Table } from '#modules/ImportExport/Api/table';
import { CONDITION_COLUMNS, CONDITION_NAMES, type ConditionName } from './conditions';
import { ANY, plainPostcode } from './findPrice';

export interface RateColumns {
  condition: ConditionName;
  region?: string;
  postcode?: string;
  value: string;
  price: string;
}

export interface RateRow {
  countryId: string;
  regionCode: string;
  postcode: string;
  conditionValue: string;
  price: string;
}

/** A column that is not understood might narrow its rows, so it refuses the file. @throws UserError */
export function rateColumns({ columns }: Table): RateColumns {
  const named = (pattern: RegExp): string | undefined => columns.find((column) => pattern.test(column));
  const condition = CONDITION_NAMES.find((name) => named(CONDITION_COLUMNS[name].pattern));
  const value = condition && named(CONDITION_COLUMNS[condition].pattern);
  const price = named(/^(shipping_)?price$/);
  if (!condition || !value || !price) {
    throw new UserError(
      'The header needs the column "price", and one of "order_subtotal", "weight" and "items".',
    );
  }
  const found = { region: named(/^(region|state)/), postcode: named(/^(zip|post)/), value, price };
  const known = ['country', ...Object.values(found)];
  const unknown = columns.find((column) => !known.includes(column));
  if (unknown) throw new UserError('The column "%1" has no place in a table of rates.', unknown);
  return { ...found, condition };
}

function readPostcode(text: string): string {
  if (/^[\p{L}\d -]{0,20}\*?$/u.test(text)) return plainPostcode(text);
  throw new UserError('"%1" is not a postal code, or the start of one followed by *.', text);
}

/** Gives a function that reads one row. That throws a `CellError`. */
export function rateReader(table: Table, columns: RateColumns): (row: Row) => Promise<RateRow> {
  const countryCodes = new Set([ANY, ...countries().map(({ code }) => code)]);

  function readCountry(text: string): string {
    const code = iso.whereAlpha3(text)?.alpha2 ?? text.toUpperCase();
    if (countryCodes.has(code)) return code;
    throw new UserError('"%1" is not a country code such as US or USA.', text);
  }

  function readAmount(text: string): string {
    const amount = table.numbers.read(text);
    if (/^\d{1,12}(\.\d{1,4}0*)?$/.test(amount)) return amount;
    throw new UserError('"%1" is not a number of zero or more with at most four decimals.', text);
  }

  async function readRegion(row: Row, countryId: string): Promise<string> {
    const { region: column = '' } = columns;
    const text = row.cells.get(column) ?? ANY;
    const code = text === ANY ? ANY : (await findRegion(countryId, text))?.code;
    if (!code) throw new CellError(row.line, column, '"%1" is not a region of %2.', text, countryId);
    return code;
  }

  return async (row) => {
    const countryId = requireCell(row, 'country', readCountry);
    return {
      countryId,
      regionCode: await readRegion(row, countryId),
      postcode: readCell(row, columns.postcode ?? '', readPostcode) ?? ANY,
      conditionValue: requireCell(row, columns.value, readAmount),
      price: requireCell(row, columns.price, readAmount),
    };
  };
}
