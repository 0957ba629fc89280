import type { Change } from '#modules/Backend/Api/changes';

const SECRET_NAME = /pass(word|phrase|wd)|secret|token$|hash$|(api|private|access|form)_?key/i;
const HIDDEN = '******';
const MAX_VALUE_LENGTH = 1_000;
const MAX_FIELDS = 200;

export type LoggedChange = {
  title: string;
  fields: { name: string; before: string; after: string }[];
};

function asText(value: unknown): string {
  if (!Array.isArray(value) && !(value instanceof Date)) return String(value ?? '');
  return JSON.stringify(value, (name, inner: unknown) => (SECRET_NAME.test(name) ? HIDDEN : inner));
}

/** Nested objects become dotted names. */
function flatten(record: object | undefined, prefix = ''): [string, string][] {
  return Object.entries(record ?? {}).flatMap(([name, value]: [string, unknown]): [string, string][] => {
    const isNested =
      typeof value === 'object' && value !== null && !Array.isArray(value) && !('toJSON' in value);
    return isNested ? flatten(value, `${prefix}${name}.`) : [[prefix + name, asText(value)]];
  });
}

function shown(name: string, value: string): string {
  if (value !== '' && SECRET_NAME.test(name)) return HIDDEN;
  const characters = [...value.slice(0, MAX_VALUE_LENGTH * 2)];
  return characters.length > MAX_VALUE_LENGTH ? `${characters.slice(0, MAX_VALUE_LENGTH).join('')}…` : value;
}

/** The fields that differ. A field that is named like a secret shows only that it changed. */
export function describeChange({ entity, id, label, ...change }: Change): LoggedChange {
  const before = new Map(flatten(change.before));
  const after = new Map(flatten(change.after));
  const fields = [...new Set([...before.keys(), ...after.keys()])]
    .map((name) => ({ name, before: before.get(name) ?? '', after: after.get(name) ?? '' }))
    .filter((field) => field.before !== field.after)
    .slice(0, MAX_FIELDS)
    .map((field) => ({
      ...field,
      before: shown(field.name, field.before),
      after: shown(field.name, field.after),
    }));
  const title = [entity.replaceAll('_', ' '), id !== undefined && `#${id}`, label && `(${label})`]
    .filter(Boolean)
    .join(' ');
  return { title, fields };
}
