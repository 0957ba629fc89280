import { db, execute, sql, transaction } from '#framework/db';
import { dispatch } from '#framework/event';
import type { Review } from '#prisma';
import { purgeRatings } from './ratings';

export const STATUSES = ['pending', 'approved', 'rejected'] as const;

type ReviewChange = Partial<Pick<Review, 'status' | 'nickname' | 'title' | 'detail' | 'reply'>>;

async function lockReviews(ids: readonly number[]): Promise<Review[]> {
  await execute(sql`SELECT 1 FROM review WHERE id = ANY(${ids}) ORDER BY id FOR UPDATE`);
  return db().review.findMany({ where: { id: { in: [...ids] } } });
}

async function purgeShown(reviews: readonly Review[]): Promise<void> {
  const shown = reviews.filter(({ status }) => status === 'approved');
  if (shown.length > 0) await purgeRatings(shown.map(({ productId }) => productId));
}

/** @returns The reviews as they were. */
export function changeReviews(ids: readonly number[], change: ReviewChange): Promise<Review[]> {
  return transaction(async () => {
    const before = await lockReviews(ids);
    const after = await db().review.updateManyAndReturn({ where: { id: { in: [...ids] } }, data: change });
    await purgeShown([...before, ...after]);
    for (const review of after) await dispatch('review_save_after', { review, isNew: false });
    return before;
  });
}

/** @returns The reviews as they were. */
export function deleteReviews(ids: readonly number[]): Promise<Review[]> {
  return transaction(async () => {
    const before = await lockReviews(ids);
    await db().review.deleteMany({ where: { id: { in: [...ids] } } });
    await purgeShown(before);
    return before;
  });
}
