// The browser and the server both run this file, so it imports nothing and touches no global.

/** @api */
export interface Rule {
  /** `parameter` is the rule's value in the form: `true`, a length, a range. */
  handler(value: unknown, parameter: unknown, extra?: unknown): boolean;
  /** An untranslated phrase. `%1` or `{0}` stands for the parameter. */
  message: string | ((parameter: unknown) => string);
}

/** A field's `validation`: parameters by rule name. `false` switches a rule off. @api */
export type Validation = Readonly<Record<string, unknown>>;

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)$/;
const EMAIL =
  /^(?!.*\.\.)[^\s@",;:<>()[\]\\.][^\s@",;:<>()[\]\\]*(?<!\.)@([\p{L}\p{M}\d-]+\.)+[\p{L}\p{M}\d-]{2,}$/u;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)([T ]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?(Z|[-+]\d\d:\d\d)?)?$/;
const RANGE = /^(-?[\d.]+)?-(-?[\d.]+)?$/;
const MAX_EMAIL_LENGTH = 254;

function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isEmpty);
  return value === undefined || value === null || (typeof value === 'string' && value.trim() === '');
}

function isNumber(text: string): boolean {
  return NUMBER.test(text);
}

function isEmail(text: string): boolean {
  return text.length <= MAX_EMAIL_LENGTH && EMAIL.test(text);
}

function isDate(text: string): boolean {
  const day = ISO_DATE.exec(text)?.[1];
  const moment = new Date(`${day}T00:00:00Z`);
  return !Number.isNaN(moment.getTime()) && moment.toISOString().startsWith(day ?? '');
}

function isUrl(text: string): boolean {
  return /^(https?|ftp):\/\/[\p{L}\d[][^\s<>"]*$/iu.test(text);
}

/** `range` is `1-10`, `1-`, `-10` or a list of two bounds. */
function isInRange(text: string, range: unknown): boolean {
  const bounds = typeof range === 'object' ? Object.values(range ?? {}) : RANGE.exec(String(range))?.slice(1);
  const [low = -Infinity, high = Infinity] = bounds ?? [];
  return isNumber(text) && Number(text) >= Number(low) && Number(text) <= Number(high);
}

function lengthOf(text: string): number {
  return [...text].length;
}

function wordCount(text: string): number {
  return text.replace(/<[^<>]*>/g, ' ').match(/\S+/g)?.length ?? 0;
}

/** A rule that an empty value passes, and that every entry of a list must pass. */
function optional(test: (text: string, parameter: unknown) => boolean, phrase: string): Rule {
  const handler = (value: unknown, parameter: unknown): boolean => {
    if (Array.isArray(value)) return value.every((entry) => handler(entry, parameter));
    return isEmpty(value) || (typeof value !== 'object' && test(String(value).trim(), parameter));
  };
  return { handler, message: phrase };
}

function matching(pattern: RegExp, phrase: string): Rule {
  return optional((text) => pattern.test(text), phrase);
}

function numeric(test: (number: number, limit: number) => boolean, phrase: string): Rule {
  return optional((text, limit) => isNumber(text) && test(Number(text), Number(limit)), phrase);
}

const required: Rule = { handler: (value) => !isEmpty(value), message: 'This is a required field.' };
const zeroOrGreater = numeric((number) => number >= 0, 'Please enter a number 0 or greater in this field.');
const withinRange = optional(isInRange, 'Please enter a value in the range %1.');
const atLeast = numeric((number, limit) => number >= limit, 'Please enter %1 or more.');
const atMost = numeric((number, limit) => number <= limit, 'Please enter %1 or less.');
const phone = matching(/^(?=(\D*\d){4})[+\d\s()./x#-]+$/i, 'Please enter a valid phone number.');
const noTags = optional((text) => !/<\/?[a-z!][^<>]*>/i.test(text), 'HTML tags are not allowed.');

/** The rules that an empty value fails. */
const presenceRules: Record<string, Rule> = {
  'required-entry': required,
  required,
  'validate-no-empty': required,
  'validate-select': {
    handler: (value) => !isEmpty(value) && value !== 'none',
    message: 'Please select an option.',
  },
  'validate-one-required': { ...required, message: 'Please select one of the options.' },
  checked: {
    handler: (value) => [true, 1, '1', 'true'].includes(value as string),
    message: 'Please tick this box.',
  },
};

const rules: Record<string, Rule> = {
  ...presenceRules,
  min_text_length: optional(
    (text, limit) => lengthOf(text) >= Number(limit),
    'Please enter at least %1 characters.',
  ),
  max_text_length: {
    handler: (value, limit) => [value ?? ''].flat().every((text) => lengthOf(String(text)) <= Number(limit)),
    message: 'Please enter no more than %1 characters.',
  },
  'min-words': optional((text, limit) => wordCount(text) >= Number(limit), 'Please enter at least %1 words.'),
  'max-words': optional((text, limit) => wordCount(text) <= Number(limit), 'Please enter %1 words or less.'),

  'validate-number': optional(isNumber, 'Please enter a valid number in this field.'),
  'validate-digits': matching(/^\d+$/, 'Please enter a whole number, using digits only.'),
  'validate-integer': matching(/^-?\d+$/, 'Please enter a whole number.'),
  integer: matching(/^-?\d+$/, 'Please enter a whole number.'),
  'validate-zero-or-greater': zeroOrGreater,
  'validate-not-negative-number': zeroOrGreater,
  'validate-greater-than-zero': numeric(
    (number) => number > 0,
    'Please enter a number greater than 0 in this field.',
  ),
  'validate-number-range': withinRange,
  'validate-digits-range': optional(
    (text, range) => /^-?\d+$/.test(text) && isInRange(text, range),
    'Please enter a whole number in the range %1.',
  ),
  'validate-range': withinRange,
  'greater-than-equals-to': atLeast,
  'less-than-equals-to': atMost,

  'validate-email': optional(isEmail, 'Please enter a valid email address, such as name@example.com.'),
  'validate-emails': optional(
    (text) =>
      text
        .split(/[\s,;]+/)
        .filter(Boolean)
        .every(isEmail),
    'Please enter valid email addresses, separated by commas.',
  ),
  'validate-url': optional(isUrl, 'Please enter a valid URL, starting with https://.'),
  'validate-phoneLax': phone,
  'validate-fax': phone,
  'validate-date': optional(isDate, 'Please enter a valid date.'),
  time: matching(/^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/, 'Please enter a time between 00:00 and 23:59.'),
  'validate-color': matching(
    /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i,
    'Please enter a colour such as #b4123f.',
  ),

  'validate-code': matching(
    /^[a-z][a-z0-9_]*$/i,
    'Please use only letters, numbers or underscores, and start with a letter.',
  ),
  'validate-data': matching(
    /^[a-z][a-z0-9_]*$/i,
    'Please use only letters, numbers or underscores, and start with a letter.',
  ),
  'validate-identifier': matching(
    /^[a-z0-9][a-z0-9_/-]*(\.[a-z0-9_-]+)?$/,
    'Please enter a valid URL key, such as "example-page" or "help/returns.html".',
  ),
  'validate-xml-identifier': matching(
    /^[a-z][a-z0-9_/-]*$/i,
    'Please enter a valid identifier, such as "block_1" or "footer-links".',
  ),
  'validate-alpha': matching(/^[a-z]+$/i, 'Please use only the letters a to z.'),
  'letters-only': matching(/^[\p{L}\p{M}]+$/u, 'Please use letters only.'),
  'validate-alphanum': matching(/^[a-z0-9]+$/i, 'Please use only the letters a to z and numbers.'),
  'validate-alphanum-with-spaces': matching(
    /^[a-z0-9 ]+$/i,
    'Please use only the letters a to z, numbers and spaces.',
  ),
  alphanumeric: matching(/^\w+$/, 'Please use only letters, numbers or underscores.'),
  'no-whitespace': { handler: (value) => !/\s/.test(String(value ?? '')), message: 'Please use no spaces.' },
  'no-marginal-whitespace': {
    handler: (value) => typeof value !== 'string' || value === value.trim(),
    message: 'Please remove the spaces at the start and the end.',
  },
  'validate-no-html-tags': noTags,
  pattern: optional((text, source) => new RegExp(String(source), 'u').test(text), 'Invalid format.'),
};

/** The rules that are switched on, as name and parameter. Those about presence come first. */
function activeRules(validation: Validation): [string, unknown][] {
  const isOff = (parameter: unknown): boolean =>
    [false, 'false', undefined, null].includes(parameter as false);
  const active = Object.entries(validation).filter(
    ([name, parameter]) => name !== '__disableTmpl' && !isOff(parameter),
  );
  return active.sort(([first], [second]) => Number(isPresenceRule(second)) - Number(isPresenceRule(first)));
}

function isPresenceRule(name: string): boolean {
  return Object.hasOwn(presenceRules, name);
}

function messageOf(
  rule: Pick<Rule, 'message'>,
  parameter: unknown,
  translate: (phrase: string) => string,
): string {
  const phrase = typeof rule.message === 'function' ? rule.message(parameter) : rule.message;
  const shown = typeof parameter === 'object' ? Object.values(parameter ?? {}).join('-') : String(parameter);
  return translate(phrase).replace(/%1|\{0\}/g, () => shown);
}

/** How a switcher compares a rule's value with a field's: `true`, `1` and `'1'` are one value. */
function isLooselyEqual(first: unknown, second: unknown): boolean {
  const text = (value: unknown): string =>
    String(value ?? '')
      .replace(/^true$/, '1')
      .replace(/^false$/, '0');
  return text(first) === text(second);
}

export default { rules, activeRules, isEmpty, isLooselyEqual, isPresenceRule, messageOf };
