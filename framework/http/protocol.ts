// What the application and a cache in front of it agree on. This file imports nothing.

/** The front server answers it itself. */
export const HEALTH_PATH = 'health';

/** The only cookies that a public page may depend on. The page cache keys on their values. */
export const VARY_COOKIES: readonly string[] = ['store', 'currency', 'cerise_vary'];

/** On a public response: its cache tags, separated by spaces. */
export const CACHE_TAGS_HEADER = 'x-cache-tags';

/** On a request: the visitor's address. The front server always overwrites it. */
export const CLIENT_ADDRESS_HEADER = 'x-cerise-client';

/** Query parameters that only analytics read. The page cache ignores them, and a cached page never sees them. */
export const TRACKING_PARAMETER =
  /^(utm_\w+|gclid|gclsrc|gad_source|gbraid|wbraid|dclid|fbclid|msclkid|ttclid|srsltid|mc_cid|mc_eid|_ga|_gl)$/;
