import { createHash } from 'node:crypto';
import { execute, query, sql } from '#framework/db';
import { UserError } from '#framework/error';
import { logRefusal } from '#framework/http';

const WINDOW_MINUTES = 15;

/** @api */
export class TooManyAttemptsError extends UserError {
  override readonly status: number = 429;
}

type Limits = Readonly<Record<string, number>>;

/** The first word of each key. The rest may be a name, or a password typed in its place. */
function kindsOf(limits: Limits): string[] {
  return Object.keys(limits).map((key) => key.replace(/[\s:].*/s, ''));
}

/** Gives a function that takes the attempt back. */
async function countAttempt(limits: Limits, refusal: string): Promise<() => Promise<void>> {
  const digest = (key: string): string => createHash('sha256').update(key).digest('hex');
  const limitOf = new Map(Object.entries(limits).map(([key, limit]) => [digest(key), limit]));
  const keys = [...limitOf.keys()].sort();

  await execute(sql`
    DELETE FROM throttle WHERE key IN (SELECT key FROM throttle WHERE ends_at < now() FOR UPDATE SKIP LOCKED)`);
  const counts = await query<{ key: string; attempts: number; minutes: number }>(sql`
    INSERT INTO throttle (key, attempts, ends_at)
    SELECT key, 1, now() + make_interval(mins => ${WINDOW_MINUTES}) FROM unnest(${keys}::text[]) AS key
    ON CONFLICT (key) DO UPDATE SET attempts = throttle.attempts + 1
    RETURNING key, attempts, ceil(extract(epoch FROM ends_at - now()) / 60)::int AS minutes`);
  const uncount = async (): Promise<void> => {
    for (const key of keys) {
      await execute(sql`UPDATE throttle SET attempts = attempts - 1 WHERE key = ${key}`);
    }
  };

  const exceeded = counts.find(({ key, attempts }) => attempts > (limitOf.get(key) ?? 0));
  if (exceeded) {
    await uncount();
    logRefusal('throttled', { limits: kindsOf(limits) });
    throw new TooManyAttemptsError(refusal, exceeded.minutes);
  }
  return uncount;
}

/** Counts a call, whatever comes of it. Each key allows its number in 15 minutes. @throws TooManyAttemptsError @api */
export async function rateLimited(limits: Limits): Promise<void> {
  await countAttempt(limits, 'Too many requests. Try again in %1 min.');
}

/**
 * Runs an attempt at a secret, which fails by throwing. Each key allows its number of failures in 15 minutes.
 * An attempt is counted before it runs, so parallel guesses gain nothing. Call it outside a transaction.
 * @api
 */
export async function throttled<T>(limits: Limits, attempt: () => Promise<T>): Promise<T> {
  const uncount = await countAttempt(limits, 'Too many failed attempts. Try again in %1 min.');
  const result = await attempt().catch((error: unknown) => {
    logRefusal('failed-attempt', { limits: kindsOf(limits) });
    throw error;
  });
  await uncount();
  return result;
}
