import type { UiConfig } from './UiNode';

/** Whether a value is a plain object, not a list or an instance of a class. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  return isRecord(value) ? mergeValues(value) : value;
}

/** A deep merge into a new object, later over earlier. A list replaces a list. @api */
export function mergeValues(...layers: readonly UiConfig[]): UiConfig {
  const merged = new Map<string, unknown>();
  for (const [key, value] of layers.flatMap((layer) => Object.entries(layer))) {
    if (value === undefined) continue;
    const earlier = merged.get(key);
    merged.set(key, isRecord(earlier) && isRecord(value) ? mergeValues(earlier, value) : copyOf(value));
  }
  return Object.fromEntries(merged);
}
