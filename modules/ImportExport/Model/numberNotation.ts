import { Decimal } from 'decimal.js';
import { UserError } from '#framework/error';
import type { Notation } from '../Api/table';

type Mark = '.' | ',';

/** The whole part, grouped in the Western or the Indian way or not at all, then the decimals. */
const SPELLINGS: Record<Mark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}(?:(?:,\d{3})+|(?:[ ']\d{3})+)|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:[ ']\d{3})+))(?:,(\d*))?$/,
};

/** Most numbers: whole, or with decimals that cannot be a group of thousands. */
const USUAL = /^\d+(?:\.\d\d?)?$/;

function readAs(mark: Mark, text: string): string | undefined {
  if (USUAL.test(text)) return mark === '.' || !text.includes('.') ? text : undefined;
  const [, digits, exponent] = /^([^e]+)(e[+-]?\d\d?)$/i.exec(text) ?? [];
  const mantissa = readPlain(mark, digits ?? text);
  return mantissa && exponent ? new Decimal(mantissa + exponent).toFixed() : mantissa;
}

function readPlain(mark: Mark, text: string): string | undefined {
  const narrow = text.replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));
  const plain = narrow.replace(/\s/g, ' ').replaceAll('’', "'").replace(/^\+/, '');
  const unsigned = plain.replace(/^[-−]/, '');
  const match = /\d/.test(unsigned) ? SPELLINGS[mark].exec(unsigned) : null;
  if (!match) return undefined;
  const [, whole = '', decimals] = match;
  return `${unsigned === plain ? '' : '-'}${whole.replace(/\D/g, '') || '0'}${decimals ? `.${decimals}` : ''}`;
}

/** `1,234` and `1.234` are read as the file's other numbers suggest, and refused when they suggest nothing. */
export function numberNotation(given: Mark | undefined, isPointUsual: boolean): Notation {
  const seen = new Set<Mark>();
  const likelyMark = (text: string): Mark | undefined => {
    if (seen.size === 0) return isPointUsual && text.includes('.') ? '.' : undefined;
    return seen.size === 1 ? [...seen][0] : undefined;
  };
  return {
    observe(text) {
      const [withPoint, withComma] = [readAs('.', text), readAs(',', text)];
      if (withPoint && !withComma) seen.add('.');
      if (withComma && !withPoint) seen.add(',');
    },
    read(text) {
      const [withPoint, withComma] = [readAs('.', text), readAs(',', text)];
      const isAmbiguous = withPoint && withComma && withPoint !== withComma;
      const mark = given ?? (isAmbiguous ? likelyMark(text) : undefined);
      if (isAmbiguous && !mark) {
        throw new UserError(
          '"%1" may mean %2 or %3. Settle it with --decimal point or --decimal comma.',
          text,
          withPoint,
          withComma,
        );
      }
      const number = mark ? readAs(mark, text) : (withPoint ?? withComma);
      if (number === undefined) throw new UserError('"%1" is not a number.', text);
      return number;
    },
  };
}
