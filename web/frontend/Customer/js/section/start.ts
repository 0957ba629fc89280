import customerData, { readStoredSections } from '../customer-data';
import { changeCache, currentVersion, readCache } from './cache';
import { watchRequests } from './requests';

interface Config {
  sections: string[];
  /** From sections.xml. */
  actions: Record<string, string[]>;
}

const LIFETIME_MS = 60 * 60 * 1000;

/** The actions, besides `*`, whose path begins that of the URL. */
function matchingActions({ actions }: Config, { pathname }: URL): string[] {
  const base = pathname.startsWith(window.BASE_URL) ? window.BASE_URL : '/';
  const path = pathname.slice(base.length).toLowerCase();
  // The store code in a REST path is optional.
  const paths = [path, path.replace(/^rest\/v1\//, 'rest/default/v1/')];
  return Object.keys(actions).filter((action) => {
    const pattern = new RegExp(`^${action.replace(/[^\w/*]/g, '\\$&').replaceAll('*', '[^/]+')}`);
    return action !== '*' && paths.some((candidate) => pattern.test(candidate));
  });
}

/** Fetches what is stale, or everything when the session has changed in a way that no action explains. */
function refresh({ sections }: Config, isInStep: boolean): void {
  readStoredSections();
  if (!currentVersion()) return;
  const { stale, loadedAt } = readCache();
  const isStale = (name: string): boolean => stale.includes(name) || stale.includes('*');
  // A section that only the browser writes cannot be fetched, so being stale ends it.
  changeCache((cache) => {
    const ended = Object.keys(cache.sections).filter((name) => isStale(name) && !sections.includes(name));
    for (const name of ended) delete cache.sections[name];
    cache.stale = sections.filter(isStale);
  });
  readStoredSections();

  const names = isInStep && Date.now() - loadedAt < LIFETIME_MS ? sections.filter(isStale) : ['*'];
  // After a failure the sections are still stale, and the next page tries again.
  if (names.length > 0) customerData.reload(names).catch(() => undefined);
}

export default function start(config: Config): void {
  const isInStep = (): boolean => readCache().version === currentVersion();
  refresh(config, isInStep());
  addEventListener('pageshow', (event) => event.persisted && refresh(config, isInStep()));

  watchRequests((method, address) => {
    if (!/^(POST|PUT|DELETE)$/i.test(method)) return undefined;
    const url = new URL(address, location.href);
    if (url.origin !== location.origin) return undefined;
    const matched = matchingActions(config, url);
    const names = ['*', ...matched].flatMap((action) => config.actions[action] ?? []);
    const hadSession = currentVersion() !== '';
    const explainsChange = hadSession && matched.length > 0 && isInStep();
    customerData.invalidate(names);

    return (reply) => {
      // Again, because a load that ended in the meantime may have seen the data as it was before.
      customerData.invalidate(names);
      if (explainsChange && currentVersion()) changeCache((cache) => (cache.version = currentVersion()));
      const { redirect, backUrl } = Object(reply) as { redirect?: string; backUrl?: string };
      if (!redirect && !backUrl) refresh(config, hadSession);
    };
  });
}
