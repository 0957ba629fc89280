import cookies from 'mage/cookies';

export const CACHE_KEY = 'mage-cache-storage';

export interface Cache {
  /** What `currentVersion()` was when the sections were last known to be right. */
  version: string;
  /** When all sections were last loaded, in milliseconds. */
  loadedAt: number;
  sections: Record<string, object>;
  stale: string[];
}

/** Serves for the life of the page where the browser refuses to store anything. */
let unsaved: Cache | undefined;

export function emptyCache(): Cache {
  return { version: '', loadedAt: 0, sections: {}, stale: [] };
}

/** Empty without a session. It changes with every request that may have changed the visitor's data. */
export function currentVersion(): string {
  const version = cookies.get('private_content_version');
  return version ? [version, window.BASE_URL, document.documentElement.lang].join() : '';
}

export function readCache(): Cache {
  try {
    return unsaved ?? { ...emptyCache(), ...JSON.parse(localStorage.getItem(CACHE_KEY) ?? '{}') };
  } catch {
    return emptyCache();
  }
}

export function changeCache(change: (cache: Cache) => unknown): void {
  const cache = readCache();
  change(cache);
  try {
    localStorage.setItem(CACHE_KEY, JSON.stringify(cache));
  } catch {
    unsaved = cache;
  }
}
