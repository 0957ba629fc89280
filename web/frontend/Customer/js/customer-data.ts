import storage, { withCallbacks, type StorageRequest } from 'mage/storage';
import { CACHE_KEY, changeCache, currentVersion, emptyCache, readCache } from './section/cache';
import { createObservable, type SectionObservable } from './section/observable';

export type { SectionObservable };

type Sections = Record<string, object>;

/** Shown once, so never stored. */
const MESSAGES = 'messages';

const observables = new Map<string, SectionObservable<object>>();
/** For each section, the number of the latest request or write, so that a slow answer cannot undo a newer one. */
const latestChange = new Map<string, number>();
let changeCount = 0;

/** Forgets the data of a session that has ended, and shows what other tabs have stored. */
export function readStoredSections(): void {
  if (readCache().version && !currentVersion()) changeCache((cache) => Object.assign(cache, emptyCache()));
  const { sections } = readCache();
  for (const [name, observable] of observables) {
    const stored = sections[name] ?? {};
    if (name !== MESSAGES && JSON.stringify(stored) !== JSON.stringify(observable.peek())) observable(stored);
  }
}

function store(name: string, data: object, change: number): void {
  if (name !== MESSAGES && change < (latestChange.get(name) ?? 0)) return;
  latestChange.set(name, change);
  changeCache((cache) => {
    if (name !== MESSAGES) cache.sections[name] = data;
    cache.stale = cache.stale.filter((other) => other !== name);
  });
  customerData.get(name)(data);
}

async function load(names: readonly string[]): Promise<Sections> {
  const change = (changeCount += 1);
  const version = currentVersion();
  const isAll = names.length === 0 || names.includes('*');
  const query = isAll ? '' : `?sections=${names.map(encodeURIComponent).join()}`;
  const sections = await storage.get<Sections>(`customer/section/load${query}`);
  if (isAll) changeCache((cache) => Object.assign(cache, { version, loadedAt: Date.now() }));
  for (const [name, data] of Object.entries(sections)) store(name, data, change);
  return sections;
}

/** The visitor's private data, which cached pages cannot hold. @api */
const customerData = {
  /** A lasting observable of a section. Its value is `{}` until the section has loaded. */
  get<Section extends object = Record<string, unknown>>(name: string): SectionObservable<Partial<Section>> {
    const observable = observables.get(name) ?? createObservable(readCache().sections[name] ?? {});
    observables.set(name, observable);
    return observable;
  },

  set(name: string, data: object): void {
    store(name, data, (changeCount += 1));
  },

  /** Fetches sections now. With no names, or `*`, it fetches all. */
  reload(names: readonly string[] = []): StorageRequest<Sections> {
    return withCallbacks(load(names));
  },

  /** Has the next page fetch these sections. It neither fetches nor changes an observable. */
  invalidate(names: readonly string[]): void {
    changeCache((cache) => (cache.stale = [...new Set([...cache.stale, ...names])]));
  },

  /** The stored sections are there as soon as this module is. */
  getInitCustomerData(): StorageRequest<void> {
    return withCallbacks(Promise.resolve());
  },
};

readStoredSections();
addEventListener('storage', (event) => event.key === CACHE_KEY && readStoredSections());

export default customerData;
