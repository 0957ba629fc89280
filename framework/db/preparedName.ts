import { LRUCache } from 'lru-cache';

const MAX_PREPARED = 400;
const USES_BEFORE_PREPARING = 10;
const MAX_LIST_LENGTH = 50;
const MAX_TEXT_LENGTH = 8_000;
/** The best plan for paging, counting or searching depends on the values, so it is made anew each time. */
const DEPENDS_ON_VALUES = /\bLIMIT \$|\bcount\(|LIKE\b|@@/i;

const names = new Map<string, string>();
const uses = new LRUCache<string, number>({ max: 2_000 });

/** Bulk work outgrows a kept plan faster than PostgreSQL renews its statistics. */
function isBulk(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > MAX_LIST_LENGTH;
  return typeof value === 'string' && value.length > MAX_TEXT_LENGTH;
}

/** A name under which connections keep a much-used statement, which saves parsing and planning it again. */
export function preparedName(text: string, values: readonly unknown[]): string | undefined {
  if (values.length === 0 || values.some(isBulk)) return undefined;
  const known = names.get(text);
  if (known || names.size >= MAX_PREPARED) return known;

  const count = (uses.get(text) ?? 0) + 1;
  uses.set(text, count);
  if (count === USES_BEFORE_PREPARING && !DEPENDS_ON_VALUES.test(text)) {
    names.set(text, `cerise_${names.size}`);
  }
  return names.get(text);
}
