import { randomUUID } from 'node:crypto';
import { perApplication } from '#framework/context';
import { currentTransaction, execute, sql } from '#framework/db';

export const PURGE_CHANNEL = 'cerise_purge';

/** Purging this tag empties every cache. @api */
export const EVERYTHING = '*';

/** PostgreSQL limits a notification to 8,000 bytes. */
const MAX_PAYLOAD_BYTES = 7_000;

export interface PurgeMessage {
  sender: string;
  tags: string[];
}

/** `isOwn` is true for a change that this process made. */
export type PurgeSubscriber = (tags: readonly string[], isOwn: boolean) => void;

/** Tells this process's caches about purges, its own and those of other processes. */
export class PurgeBus {
  readonly id = randomUUID();
  private readonly listeners = new Set<PurgeSubscriber>();

  subscribe(listener: PurgeSubscriber): void {
    this.listeners.add(listener);
  }

  publish(tags: readonly string[], isOwn = false): void {
    for (const listener of this.listeners) listener(tags, isOwn);
  }
}

export const purgeBus = perApplication(() => new PurgeBus());

const pendingByTransaction = new WeakMap<object, Set<string>>();

/** The tags that the current transaction will purge when it commits. */
export function pendingPurges(): ReadonlySet<string> | undefined {
  const open = currentTransaction();
  return open && pendingByTransaction.get(open);
}

/** Drops every cached page and value with one of the tags, in every process, when the transaction commits. @api */
export async function purge(tags: Iterable<string>): Promise<void> {
  const bus = purgeBus();
  const open = currentTransaction();
  if (!open) {
    const list = [...tags];
    bus.publish(list, true);
    await notify(bus, list);
    return;
  }

  const pending = pendingByTransaction.get(open) ?? new Set<string>();
  if (!pendingByTransaction.has(open)) {
    pendingByTransaction.set(open, pending);
    open.beforeCommit.push(() => notify(bus, [...pending]));
    open.onCommit.push(() => bus.publish([...pending], true));
  }
  for (const tag of tags) pending.add(tag);
}

async function notify(bus: PurgeBus, tags: readonly string[]): Promise<void> {
  const messages: PurgeMessage[] = [];
  let size = Infinity;
  for (const tag of tags) {
    const tagSize = Buffer.byteLength(JSON.stringify(tag)) + 1;
    if (size + tagSize > MAX_PAYLOAD_BYTES) {
      messages.push({ sender: bus.id, tags: [] });
      size = 0;
    }
    messages.at(-1)?.tags.push(tag);
    size += tagSize;
  }
  if (messages.length === 0) return;
  const payloads = messages.map((message) => JSON.stringify(message));
  await execute(sql`SELECT pg_notify(${PURGE_CHANNEL}, payload) FROM unnest(${payloads}::text[]) AS payload`);
}
