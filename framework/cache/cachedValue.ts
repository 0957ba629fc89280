import { perApplication } from '#framework/context';
import { tagPage } from './pagePolicy';
import { EVERYTHING, pendingPurges, purgeBus } from './purge';

/**
 * Keeps what `load` returns in this process's memory until one of the tags is purged. Reading it tags the page.
 * For small, much-read data such as stores and attributes: keys must be few, and nobody may change the value.
 * @example const attributes = cachedValue(['eav'], (entityType: string) => loadAttributes(entityType));
 * @api
 */
export function cachedValue<T, Key extends (string | number)[] = []>(
  tags: readonly string[],
  load: (...key: Key) => Promise<T>,
): (...key: Key) => Promise<T> {
  const isAffectedBy = (tag: string): boolean => tag === EVERYTHING || tags.includes(tag);
  const holder = perApplication(() => {
    const state = { values: new Map<string, T>() };
    purgeBus().subscribe((purged) => {
      if (purged.some(isAffectedBy)) state.values = new Map();
    });
    return state;
  });

  return async (...key) => {
    tagPage(tags);
    const pending = pendingPurges();
    const hasUncommittedChange = pending && [EVERYTHING, ...tags].some((tag) => pending.has(tag));
    if (hasUncommittedChange) return load(...key);

    // A purge during the load replaces the map, so the stale result lands in one that nobody reads.
    const { values } = holder();
    const id = key.join('\0');
    if (!values.has(id)) values.set(id, await load(...key));
    return values.get(id) as T;
  };
}
