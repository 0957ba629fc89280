type Fields = Record<string, unknown>;

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Objects are merged, and anything else in `second` wins. */
export function mergeDeep<T extends object>(first: T, second: object): T {
  const merged = { ...first } as Fields;
  for (const [key, value] of Object.entries(second)) {
    const earlier = merged[key];
    merged[key] = isFields(earlier) && isFields(value) ? mergeDeep(earlier, value) : value;
  }
  return merged as T;
}
