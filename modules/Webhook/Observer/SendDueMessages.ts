import { query, sql } from '#framework/db';
import type { Observer } from '#framework/event';
import { enqueue } from '#framework/jobs';
import DeliveryJob from '../Model/DeliveryJob';
import { wantedTopics } from '../Model/publish';

/** Starts the retries, and whatever waited for a paused webhook. */
export default class SendDueMessages implements Observer {
  async execute(): Promise<void> {
    if ((await wantedTopics()).size === 0) return;
    const webhooks = await query<{ id: number }>(sql`
      SELECT id FROM webhook WHERE is_active AND EXISTS (
        SELECT 1 FROM webhook_delivery WHERE webhook_id = webhook.id AND status = 'pending' AND due_at <= now())`);
    for (const { id } of webhooks) await enqueue(DeliveryJob, { webhookId: id });
  }
}
