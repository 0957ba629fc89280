import { DateTime } from 'luxon';
import { FieldError } from '#framework/error';
import { Decimal } from '#modules/Directory/Api/money';
import type { Attribute, AttributeValue, OptionValue } from '../Api/attribute';

const MAX_LINE_LENGTH = 2_000;
const MAX_TEXT_LENGTH = 2_000_000;
const DECIMALS = 4;

/** NUL and half of a surrogate pair, which PostgreSQL cannot store. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;

const BOOLEANS = new Map([
  ['1', true],
  ['true', true],
  ['0', false],
  ['false', false],
]);

/** An attribute's option values, by their spelling as text. */
export type KnownOptions = ReadonlyMap<string, OptionValue>;

function refuse(attribute: Attribute, phrase: string, value?: string | number): never {
  throw new FieldError(attribute.code, phrase, attribute.label, String(value).slice(0, 80));
}

function scalarText(attribute: Attribute, value: unknown): string {
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
  if (!['string', 'number', 'boolean'].includes(typeof value)) {
    refuse(attribute, '"%1" takes a single value.');
  }
  return String(value).trim();
}

function parseText(attribute: Attribute, text: string): string {
  const limit =
    attribute.input === 'textarea' || attribute.input === 'texteditor' ? MAX_TEXT_LENGTH : MAX_LINE_LENGTH;
  if (text.length > limit) refuse(attribute, '"%1" may have at most %2 characters.', limit);
  if (UNSTORABLE.test(text)) refuse(attribute, '"%1" holds a character that cannot be stored.');
  return text;
}

function parseDecimal(attribute: Attribute, text: string): string {
  if (!/^-?(\d{1,12}(\.\d*)?|\.\d+)$/.test(text)) {
    refuse(attribute, '"%1" must be a number, and "%2" is not.', text);
  }
  const amount = new Decimal(text).toDecimalPlaces(DECIMALS);
  if (attribute.input !== 'number' && amount.lessThan(0)) refuse(attribute, '"%1" cannot be negative.');
  return amount.toFixed();
}

function parseDate(attribute: Attribute, text: string): string {
  const match = /^\d{4}-\d\d-\d\d([ T]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/.exec(text);
  const moment = DateTime.fromISO(text.replace(' ', 'T'), { zone: 'utc' });
  if (!match || !moment.isValid || moment.year < 1000) {
    refuse(attribute, '"%1" must be a date such as 2030-05-28, and "%2" is not.', text);
  }
  const [, time, zone] = match;
  if (attribute.input === 'date' || !time) return text.slice(0, 10);
  return moment.toFormat(zone ? "yyyy-MM-dd'T'HH:mm:ss'Z'" : 'yyyy-MM-dd HH:mm:ss');
}

function parseOption(attribute: Attribute, text: string, options: KnownOptions): OptionValue {
  return options.get(text) ?? refuse(attribute, '"%1" has no option "%2".', text);
}

function parseOptions(attribute: Attribute, value: unknown, options: KnownOptions): OptionValue[] | null {
  const given: unknown[] = Array.isArray(value) ? value : scalarText(attribute, value).split(',');
  const texts = given.map((item) => scalarText(attribute, item)).filter((text) => text !== '');
  const values = new Set(texts.map((text) => parseOption(attribute, text, options)));
  return values.size > 0 ? [...values] : null;
}

/** Gives a value the form in which its attribute stores it. @throws FieldError */
export function parseValue(attribute: Attribute, value: unknown, options: KnownOptions): AttributeValue {
  if (value === null) return null;
  if (attribute.input === 'multiselect') return parseOptions(attribute, value, options);
  const text = scalarText(attribute, value);
  if (text === '') return null;

  switch (attribute.input) {
    case 'price':
    case 'weight':
    case 'number':
      return parseDecimal(attribute, text);
    case 'date':
    case 'datetime':
      return parseDate(attribute, text);
    case 'boolean':
      return BOOLEANS.get(text) ?? refuse(attribute, '"%1" must be yes or no, and "%2" is neither.', text);
    case 'select':
    case 'swatch_visual':
    case 'swatch_text':
      return parseOption(attribute, text, options);
    default:
      return parseText(attribute, text);
  }
}
