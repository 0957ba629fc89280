import { db, execute, ifLockIsFree, queryOne, sql } from '#framework/db';
import { enqueue, type Job } from '#framework/jobs';
import { decrypt } from '#framework/security';
import type { Webhook, WebhookDelivery } from '#prisma';
import { post } from './post';
import { signedHeaders } from './signature';

/** After each failure in turn. They span about three days. */
const RETRY_MINUTES = [1, 5, 30, 120, 360, 720, 1440, 1440];
const TURN_MS = 15_000;
const BUSY_WAIT_MS = 2_000;

type Message = Pick<WebhookDelivery, 'messageId' | 'topic' | 'data' | 'attempts' | 'createdAt'> & {
  id: number;
};

function nextMessage(webhookId: number): Promise<Message | undefined> {
  return queryOne<Message>(sql`
    SELECT id, message_id AS "messageId", topic, data, attempts, created_at AS "createdAt" FROM webhook_delivery
    WHERE webhook_id = ${webhookId} AND status = 'pending' AND due_at <= now() ORDER BY id LIMIT 1`);
}

function send(webhook: Webhook, { messageId, topic, data, createdAt }: Message): Promise<number> {
  const body = JSON.stringify({ type: topic, timestamp: createdAt, data });
  const signed = signedHeaders(decrypt(webhook.secret), messageId, body);
  return post(webhook.url, { 'content-type': 'application/json', 'user-agent': 'Cerise', ...signed }, body);
}

async function record({ id, attempts }: Message, isDelivered: boolean, outcome: string): Promise<void> {
  const wait = isDelivered ? undefined : RETRY_MINUTES[attempts];
  const undelivered = wait ? 'pending' : 'failed';
  await execute(sql`
    UPDATE webhook_delivery SET status = ${isDelivered ? 'delivered' : undelivered}, attempts = attempts + 1,
      outcome = ${outcome}, due_at = now() + make_interval(mins => ${wait ?? 0})
    WHERE id = ${id}`);
}

async function attempt(webhook: Webhook, message: Message): Promise<void> {
  let status: number;
  try {
    status = await send(webhook, message);
  } catch (error) {
    const { message: cause, code = '' } = error as NodeJS.ErrnoException;
    await record(message, false, cause || code);
    await execute(
      sql`UPDATE webhook SET paused_until = now() + interval '30 seconds' WHERE id = ${webhook.id}`,
    );
    return;
  }
  await record(message, status >= 200 && status < 300, `HTTP ${status}`);
}

/** @returns Whether nothing more can be sent now. */
async function takeTurn(id: number): Promise<boolean> {
  const end = Date.now() + TURN_MS;
  while (Date.now() < end) {
    const webhook = await db().webhook.findUnique({
      where: { id, isActive: true, pausedUntil: { lte: new Date() } },
    });
    const message = webhook && (await nextMessage(id));
    if (!message) return true;
    await attempt(webhook, message);
  }
  return false;
}

/** Sends one webhook's due messages, oldest first. It holds one worker for one short turn, so mail never waits long. */
export default class DeliveryJob implements Job<{ webhookId: number }> {
  async execute({ webhookId }: { webhookId: number }): Promise<void> {
    const key = `webhook:${webhookId}`;
    if (await ifLockIsFree(key, () => takeTurn(webhookId))) return;
    await enqueue(DeliveryJob, { webhookId }, { key, runAt: new Date(Date.now() + BUSY_WAIT_MS) });
  }
}
