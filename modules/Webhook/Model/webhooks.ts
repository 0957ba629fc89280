import { purge } from '#framework/cache';
import { db } from '#framework/db';
import { NotFoundError } from '#framework/error';
import { encrypt } from '#framework/security';
import { requireResource } from '#modules/Backend/Api/access';
import { noteChange } from '#modules/Backend/Api/changes';
import type { Webhook } from '#prisma';
import { WEBHOOK_TAG } from './publish';
import { newSecret } from './signature';
import { TOPIC_NAMES, TOPICS } from './topics';

type WebhookInput = Pick<Webhook, 'name' | 'url' | 'topics' | 'isActive'>;

/** A webhook must not be a way to data that the user's role may not see. */
async function requireTopics(topics: readonly string[]): Promise<void> {
  for (const topic of TOPIC_NAMES) if (topics.includes(topic)) await requireResource(TOPICS[topic]);
}

/** @throws NotFoundError, AccessDeniedError */
export async function getWebhook(id: number): Promise<Webhook> {
  const webhook = await db().webhook.findUnique({ where: { id } });
  if (!webhook) throw new NotFoundError('This record no longer exists.');
  await requireTopics(webhook.topics);
  return webhook;
}

/** An address often carries a password or a token, so the log gets only its host. */
function logged({ name, url, topics, isActive, secret }: Webhook): object {
  return { name, host: new URL(url).host, topics, isActive, secret };
}

export async function saveWebhook(
  id: number | undefined,
  input: WebhookInput,
  replacesSecret: boolean,
): Promise<number> {
  await requireTopics(input.topics);
  const before = id === undefined ? undefined : await getWebhook(id);
  const secret = before && !replacesSecret ? before.secret : encrypt(newSecret());
  const data = { ...input, secret, pausedUntil: new Date(0) };
  const after = await (before ? db().webhook.update({ where: { id }, data }) : db().webhook.create({ data }));
  await purge([WEBHOOK_TAG]);
  await noteChange({
    entity: 'webhook',
    id: after.id,
    label: after.name,
    before: before && logged(before),
    after: logged(after),
  });
  return after.id;
}

export async function deleteWebhook(id: number): Promise<void> {
  const before = await getWebhook(id);
  await db().webhook.delete({ where: { id } });
  await purge([WEBHOOK_TAG]);
  await noteChange({ entity: 'webhook', id, label: before.name, before: logged(before) });
}
