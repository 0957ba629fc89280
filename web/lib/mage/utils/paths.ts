import ko from 'knockout';
import { isData, isPlainObject, type Data } from './objects';

function isHolder(value: unknown): value is Data {
  return Object(value) === value;
}

function read(root: unknown, keys: readonly string[]): unknown {
  return keys.reduce((value, key) => (value as Data | null | undefined)?.[key], root);
}

function write(root: object, keys: readonly string[], value: unknown): void {
  let holder = root as Data;
  for (const [index, key] of keys.entries()) {
    // A path may come from a record's keys, and must not reach what all objects share.
    if (key === '__proto__' || (key === 'prototype' && typeof holder === 'function')) return;
    if (index === keys.length - 1) holder[key] = value;
    else if (!isHolder(holder[key]) || holder[key] === Reflect.get(Object.prototype, key)) holder[key] = {};
    holder = holder[key] as Data;
  }
}

/** Reads a dotted path, or with a third argument writes it. An observable at its end is read or written through. */
export function nested<Value = unknown>(root: unknown, path: string, ...value: [Value?]): Value {
  const keys = path.split('.');
  const current = read(root, keys);
  if (value.length === 0) return ko.unwrap(current) as Value;
  if (ko.isObservable(current)) current(value[0]);
  else write(root as object, keys, value[0]);
  return value[0] as Value;
}

export function nestedRemove(root: object, path: string): void {
  const keys = path.split('.');
  const holder = read(root, keys.slice(0, -1));
  if (isHolder(holder)) delete holder[keys.at(-1) ?? ''];
}

/** Joins the parts that are not empty with dots. */
export function fullPath(...parts: (string | number | null | undefined)[]): string {
  return parts.filter((part) => part || part === 0).join('.');
}

/** The path without its part at `offset`, where -1 is past the end, so that -2 gives the parent. */
export function getPart(path: string, offset: number, delimiter = '.'): string {
  const parts = path.split(delimiter);
  parts.splice(offset < 0 ? parts.length + offset + 1 : offset, 1);
  return parts.join(delimiter);
}

/** `{ a: { b: 1 } }` becomes `{ 'a.b': 1 }`. */
export function flatten(data: object, separator = '.', prefix = ''): Data {
  const entries = Object.entries(data).flatMap(([key, value]): [string, unknown][] => {
    const path = prefix ? prefix + separator + key : key;
    return isData(value) ? Object.entries(flatten(value, separator, path)) : [[path, value]];
  });
  return Object.fromEntries(entries);
}

export function unflatten(data: object, separator = '.'): Data {
  const result: Data = {};
  for (const [path, value] of Object.entries(data)) write(result, path.split(separator), value);
  return result;
}

/** `a.b.c` becomes `a[b][c]`. */
export function serializeName(path: string, separator = '.'): string {
  const [first, ...rest] = path.split(separator);
  return first + rest.map((key) => `[${key}]`).join('');
}

/** Nested data as form fields: `{ a: { b: 1 } }` becomes `{ 'a[b]': 1 }`. */
export function serialize(data: object): Data {
  const fields = Object.entries(flatten(data, '\0'));
  return Object.fromEntries(fields.map(([path, value]) => [serializeName(path, '\0'), value ?? '']));
}

export interface Change {
  path: string;
  value: unknown;
  oldValue: unknown;
}

/** Every path at which two values differ, the innermost first. */
export function changesBetween(oldValue: unknown, value: unknown, path = ''): Change[] {
  if (Object.is(oldValue, value)) return [];
  const [before = {}, after = {}] = [oldValue, value].map((side) => (isData(side) ? side : undefined));
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  const inner = [...keys].flatMap((key) => changesBetween(before[key], after[key], fullPath(path, key)));
  const isSameKind = [Array.isArray, isPlainObject].some((isKind) => isKind(oldValue) && isKind(value));
  return inner.length === 0 && isSameKind ? [] : [...inner, { path, value, oldValue }];
}

export function compare(oldValue: unknown, value: unknown, path = ''): { equal: boolean; changes: Change[] } {
  const changes = changesBetween(oldValue, value, path);
  return { equal: changes.length === 0, changes };
}
