import type { Sql } from '#framework/db';

/**
 * Says which entities of one type the current store view shows, for the sitemap and for hreflang links.
 * Add it to the `sources` of `Cerise\Sitemap\Model\Addresses`, under the entity type of its URL rewrites.
 * @api
 */
export interface PublicPages {
  /** A query with the columns `id` and `updated_at`. Tag the page with whatever changes its answer. */
  select(): Sql | Promise<Sql>;
}
