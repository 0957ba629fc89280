import { cachedValue } from '#framework/cache';
import { db, query, sql } from '#framework/db';
import { enqueue } from '#framework/jobs';
import DeliveryJob from './DeliveryJob';
import type { Topic } from './topics';

export const WEBHOOK_TAG = 'webhook';

/** From memory, so that an event that nobody wants costs no query. */
export const wantedTopics = cachedValue([WEBHOOK_TAG], async (): Promise<ReadonlySet<string>> => {
  const webhooks = await db().webhook.findMany({ where: { isActive: true }, select: { topics: true } });
  return new Set(webhooks.flatMap(({ topics }) => topics));
});

/**
 * Queues a message per record for each subscriber, in the caller's transaction: what rolls back is never sent.
 * @param describe Runs only if somebody wants the topic.
 */
export async function publish(topic: Topic, describe: () => object[] | Promise<object[]>): Promise<void> {
  if (!(await wantedTopics()).has(topic)) return;
  const records = await describe();
  if (records.length === 0) return;
  // The lock keeps a webhook that is being deleted from failing the caller's work.
  const subscribers = await query<{ id: number }>(sql`
    WITH subscriber AS (
      SELECT id FROM webhook WHERE is_active AND ${topic} = ANY(topics) FOR KEY SHARE
    ), queued AS (
      INSERT INTO webhook_delivery (webhook_id, topic, data)
      SELECT id, ${topic}, record FROM subscriber, json_array_elements(${JSON.stringify(records)}) record
    )
    SELECT id FROM subscriber`);
  for (const { id } of subscribers) await enqueue(DeliveryJob, { webhookId: id });
}
