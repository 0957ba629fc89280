import { escapeLike, sql, type Sql } from '#framework/db';
import { Decimal } from '#modules/Directory/Api/money';
import type { Condition, ConditionField, Operator } from './condition';

type Input = ConditionField['input'];
type Positive = Exclude<Operator, `!${string}`>;

const ORDERINGS = {
  '>=': { sql: sql`>=`, holds: (order: number) => order >= 0 },
  '>': { sql: sql`>`, holds: (order: number) => order > 0 },
  '<=': { sql: sql`<=`, holds: (order: number) => order <= 0 },
  '<': { sql: sql`<`, holds: (order: number) => order < 0 },
  '==': { sql: sql`=`, holds: (order: number) => order === 0 },
};

export const OPERATORS_OF: Record<Input, readonly Operator[]> = {
  text: ['==', '!=', '{}', '!{}', '()', '!()'],
  number: ['>=', '>', '<=', '<', '==', '!='],
  date: ['>=', '>', '<=', '<', '==', '!='],
  choice: ['()', '!()', '==', '!='],
  flag: ['=='],
};

export const NUMBER = /^-?\d{1,16}(\.\d{1,16})?$/;

/** @api */
export function listOf(value: string | undefined): string[] {
  return (value ?? '')
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}

/** A negative operator means that no value passes its positive form. @api */
export function splitOperator(operator: Operator = '=='): { positive: Positive; isNegated: boolean } {
  const isNegated = operator.startsWith('!');
  const positive = operator === '!=' ? '==' : operator.replace('!', '');
  return { positive: positive as Positive, isNegated };
}

function wantedTexts(positive: Positive, value: string, input: Input): string[] {
  const wanted = positive === '()' || input === 'choice' ? listOf(value) : [value.trim()];
  return wanted.map((text) => text.toLowerCase());
}

function passes(positive: Positive, value: string, input: Input): (actual: string) => boolean {
  if (positive === '{}') return (actual) => actual.toLowerCase().includes(value.trim().toLowerCase());
  if (positive !== '()' && input === 'number') {
    return (actual) => NUMBER.test(actual) && ORDERINGS[positive].holds(new Decimal(actual).cmp(value));
  }
  if (positive !== '()' && input === 'date') {
    return (actual) => ORDERINGS[positive].holds(actual.slice(0, 10).localeCompare(value));
  }
  const wanted = new Set(wantedTexts(positive, value, input));
  return (actual) => wanted.has(actual.toLowerCase());
}

/**
 * Tests a value, or a list of which one must pass. Case is ignored.
 * @example const test = comparison(condition, field); return ({ cart }) => test(cart.customerEmail);
 * @api
 */
export function comparison(
  { operator, value = '' }: Condition,
  { input }: Pick<ConditionField, 'input'>,
): (actual: unknown) => boolean {
  const { positive, isNegated } = splitOperator(operator);
  const test = passes(positive, value, input);
  return (actual) => {
    const present = [actual].flat().filter((item) => item !== null && item !== undefined && item !== '');
    return present.some((item) => test(String(item))) !== isNegated;
  };
}

/** The positive form of `comparison`, for one value as text. It gives NULL for NULL. @api */
export function positiveSql({ operator, value = '' }: Condition, input: Input, actual: Sql): Sql {
  const { positive } = splitOperator(operator);
  if (positive === '{}') return sql`${actual} ILIKE ${`%${escapeLike(value.trim())}%`}`;
  if (positive !== '()' && input === 'number') {
    return sql`${actual}::numeric ${ORDERINGS[positive].sql} ${value}::numeric`;
  }
  if (positive !== '()' && input === 'date') {
    return sql`left(${actual}, 10) ${ORDERINGS[positive].sql} ${value}`;
  }
  const wanted = sql`${wantedTexts(positive, value, input)}::text[]`;
  if (input === 'choice') return sql`string_to_array(lower(${actual}), ',') && ${wanted}`;
  return sql`lower(${actual}) = ANY(${wanted})`;
}
