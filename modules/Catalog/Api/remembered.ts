import { LRUCache } from 'lru-cache';
import { EVERYTHING, expirePageAt, makePagePrivate, pagePolicy, purgeBus, tagPage } from '#framework/cache';
import { loadConfig } from '#framework/config';
import { currentContext, perApplication, runInContext } from '#framework/context';
import { currentTransaction } from '#framework/db';
import { currentRequest } from '#framework/http';

const MAX_BYTES = 64 * 1024 * 1024;
const MAX_ENTRIES = 5_000;
const ENTRY_BYTES = 1_000;

interface Entry<T = unknown> {
  value: T;
  policy: ReturnType<typeof pagePolicy>;
}

const memory = perApplication(() => {
  const entries = new LRUCache<string, Entry>({ max: MAX_ENTRIES, maxSize: MAX_BYTES });
  const loads = new Map<string, Promise<Entry>>();
  /** For each load under way, what has been purged since it began. */
  const watches = new Set<Set<string>>();
  purgeBus().subscribe((tags) => {
    const purged = new Set(tags);
    // A load under way may have read the old state, so later requests must not wait for it.
    loads.clear();
    for (const watch of watches) for (const tag of tags) watch.add(tag);
    for (const [key, entry] of [...entries]) if (isStale(entry, purged)) entries.delete(key);
  });
  return { entries, loads, watches };
});

function isStale({ policy }: Entry, purged: ReadonlySet<string>): boolean {
  if (purged.has(EVERYTHING)) return true;
  for (const tag of policy.tags) if (purged.has(tag)) return true;
  return false;
}

/** Runs `load` apart from the page's other blocks, to learn which tags and expiry are its own. */
function observe<T>(load: () => Promise<T>): Promise<Entry<T>> {
  const request = currentRequest.find();
  return runInContext({ ...currentContext(), slots: new Map() }, async () => {
    if (request) currentRequest.set(request);
    await loadConfig();
    return { value: await load(), policy: pagePolicy() };
  });
}

async function fill<T>(key: string, load: () => Promise<T>, bytesOf: (value: T) => number): Promise<Entry> {
  const { entries, watches } = memory();
  const purged = new Set<string>();
  watches.add(purged);
  try {
    const entry = await observe(load);
    if (!isStale(entry, purged) && entry.policy.privateReasons.length === 0) {
      entries.set(key, entry, { size: ENTRY_BYTES + key.length + Math.ceil(bytesOf(entry.value)) });
    }
    return entry;
  } finally {
    watches.delete(purged);
  }
}

/**
 * Keeps what `load` returns in this process, for the current store view and customer group, as the page cache keeps
 * a page: until a tag that `load` gave is purged, or the moment that it named. Reading it tags the page likewise.
 * All values share 64 MB, and the least recently used go first. `load` sees no request slot but the request.
 * @api
 */
export async function remembered<T>(
  keyParts: readonly unknown[],
  load: () => Promise<T>,
  bytesOf: (value: T) => number = (value) => JSON.stringify(value).length,
): Promise<T> {
  if (currentTransaction()) return load();
  const { store, customerGroupId } = currentContext();
  const key = JSON.stringify([store.id, customerGroupId, ...keyParts]);
  const { entries, loads } = memory();

  let entry = entries.get(key);
  if (!entry || (entry.policy.expiresAt && entry.policy.expiresAt <= new Date())) {
    const pending = loads.get(key) ?? fill(key, load, bytesOf);
    loads.set(key, pending);
    entry = await pending.finally(() => loads.get(key) === pending && loads.delete(key));
  }
  const { tags, expiresAt, privateReasons } = entry.policy;
  tagPage(tags);
  if (expiresAt) expirePageAt(expiresAt);
  for (const reason of privateReasons) makePagePrivate(reason);
  return entry.value as T;
}
