import { EVERYTHING, purge, purgeBus } from '#framework/cache';
import { configFlag } from '#framework/config';
import { currentStore, perApplication } from '#framework/context';
import { query, sql } from '#framework/db';
import { productTag } from '#modules/Catalog/Api/cacheTags';
import type { Rating } from '#modules/Catalog/Api/ProductListing';

/** No page has this tag, so that a new review purges only the pages that show its product. */
const RATINGS_TAG = 'review_ratings';

type Ratings = ReadonlyMap<number, Rating>;

const NONE: Ratings = new Map();

const byWebsite = perApplication(() => {
  const loads = new Map<number, Promise<Ratings>>();
  purgeBus().subscribe((tags) => {
    if (tags.includes(RATINGS_TAG) || tags.includes(EVERYTHING)) loads.clear();
  });
  return loads;
});

async function loadRatings(websiteId: number): Promise<Ratings> {
  const rows = await query<Rating & { productId: number }>(sql`
    SELECT product_id AS "productId", round(avg(rating), 1)::float8 AS average, count(*)::int AS count
    FROM review WHERE website_id = ${websiteId} AND status = 'approved' GROUP BY product_id`);
  return new Map(rows.map(({ productId, ...rating }) => [productId, rating]));
}

export function areReviewsOn(): boolean {
  return configFlag('catalog/review/active');
}

/** By product id, for the current website. It is kept in memory, so that a page asks the database nothing. */
export async function ratings(): Promise<Ratings> {
  if (!areReviewsOn()) return NONE;
  const { websiteId } = currentStore();
  const loads = byWebsite();
  const load = loads.get(websiteId) ?? loadRatings(websiteId);
  loads.set(websiteId, load);
  return load.catch((error: unknown) => {
    loads.delete(websiteId);
    throw error;
  });
}

export function purgeRatings(productIds: readonly number[]): Promise<void> {
  return purge([RATINGS_TAG, ...productIds.map(productTag)]);
}
