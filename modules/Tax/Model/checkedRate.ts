import { FieldError } from '#framework/error';
import { parseInput } from '#framework/webapi';
import { regionsOf } from '#modules/Directory/Api/countries';
import { Decimal } from '#modules/Directory/Api/money';
import { taxRateSchema, type TaxRate, type TaxRateInput } from '../Api/TaxRates';
import { ANY_POSTCODE, plainPostcode } from './postcodes';

const MAX_PERCENT = 1_000;

export type RateRow = Omit<TaxRate, 'id' | 'zipIsRange'>;
type Postcodes = Pick<RateRow, 'taxPostcode' | 'zipFrom' | 'zipTo'>;

function range(zipFrom: number, zipTo: number, taxPostcode: string): Postcodes {
  if (zipFrom <= zipTo) return { taxPostcode, zipFrom, zipTo };
  throw new FieldError('taxPostcode', 'The range of postcodes "%1" ends before it starts.', taxPostcode);
}

function postcodesOf({ zipIsRange, zipFrom, zipTo, taxPostcode }: Omit<TaxRate, 'id'>): Postcodes {
  if (zipIsRange) {
    if (typeof zipFrom === 'number' && typeof zipTo === 'number') {
      return range(zipFrom, zipTo, `${zipFrom}-${zipTo}`);
    }
    throw new FieldError('zipFrom', 'A range of postcodes needs a start and an end.');
  }
  const plain = plainPostcode(taxPostcode) || ANY_POSTCODE;
  // Codes with a hyphen of their own, such as 10001-1234 or 00-950, have parts of different lengths.
  const [, from, to] = /^(\d{1,9})-(\d{1,9})$/.exec(plain) ?? [];
  if (from && to && from.length === to.length) return range(Number(from), Number(to), plain);
  if (/^[\p{L}\d-]*\*?$/u.test(plain)) return { taxPostcode: plain, zipFrom: null, zipTo: null };
  throw new FieldError('taxPostcode', 'Enter one postcode, a start such as 100*, a range, or * for all.');
}

/** @throws FieldError */
export async function checkedRate(input: TaxRateInput, countryCodes: ReadonlySet<string>): Promise<RateRow> {
  const given = parseInput(taxRateSchema, input);
  const { code, taxRegionId, rate } = given;
  const taxCountryId = given.taxCountryId.toUpperCase();
  if (!countryCodes.has(taxCountryId)) {
    throw new FieldError('taxCountryId', 'There is no country "%1".', given.taxCountryId);
  }
  if (taxRegionId && !(await regionsOf(taxCountryId)).some(({ id }) => id === taxRegionId)) {
    throw new FieldError('taxRegionId', 'The region %1 is not in the country %2.', taxRegionId, taxCountryId);
  }
  const percent = new Decimal(rate);
  if (percent.lt(0) || percent.gt(MAX_PERCENT) || percent.decimalPlaces() > 4) {
    throw new FieldError('rate', 'Enter a rate from 0 to %1, with at most four decimals.', MAX_PERCENT);
  }
  const titles = given.titles.filter(({ value }) => value.trim());
  return { code, taxCountryId, taxRegionId, rate, titles, ...postcodesOf(given) };
}
