export type Data = Record<string, unknown>;

export function isPlainObject(value: unknown): value is Data {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** True for what is copied and compared by content. Components, elements and observables are not. */
export function isData(value: unknown): value is Data {
  return Array.isArray(value) || isPlainObject(value);
}

/** Merges deeply into `target`. Arrays merge by index, undefined is skipped, and nothing is shared with a source. */
export function extend<Target extends object>(
  target: Target,
  ...sources: (object | null | undefined)[]
): Target {
  const result = target as Data;
  for (const [key, value] of sources.flatMap((source) => Object.entries(source ?? {}))) {
    if (value === undefined || key === '__proto__') continue;
    const current = result[key];
    if (Array.isArray(value)) result[key] = extend(Array.isArray(current) ? current : [], value);
    else if (isPlainObject(value)) result[key] = extend(isPlainObject(current) ? current : {}, value);
    else result[key] = value;
  }
  return target;
}

export function copy<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copy) as Value;
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)])) as Value;
}
