import pg from 'pg';
import type { Runtime } from '#framework/context';
import { query, sql } from '#framework/db';
import { EVERYTHING, PURGE_CHANNEL, type PurgeBus, type PurgeMessage } from './purge';

const RECONNECT_DELAY_MS = 500;
/** A broken network gives no sign, so the listener keeps asking, and gives up on an answer that takes too long. */
const HEARTBEAT_MS = 2_000;
const PATIENCE_MS = 8_000;
const CONNECTION_NAME = 'cerise purges';

/** How many servers, workers and commands besides this one have the database open. Each has one listener. */
export async function countOtherProcesses(): Promise<number> {
  const listeners = await query(sql`
    SELECT pid FROM pg_stat_activity
    WHERE datname = current_database() AND application_name = ${CONNECTION_NAME}`);
  return listeners.length - 1;
}

/** A notification that Cerise did not write, such as an operator's bare `NOTIFY`, names no tags. */
function readMessage(payload: string): Partial<PurgeMessage> {
  try {
    const message = JSON.parse(payload) as PurgeMessage;
    return Array.isArray(message.tags) ? message : {};
  } catch {
    return {};
  }
}

/** Hears other processes' purges. While it is not connected, nothing cached can be trusted. */
export class PurgeListener {
  isConnected = false;
  private client?: pg.Client;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly runtime: Runtime,
    private readonly bus: PurgeBus,
  ) {}

  async connect(): Promise<void> {
    const client = new pg.Client({
      connectionString: this.runtime.settings.databaseUrl,
      application_name: CONNECTION_NAME,
      connectionTimeoutMillis: PATIENCE_MS,
      query_timeout: PATIENCE_MS,
    });
    this.client = client;
    client.on('notification', ({ payload }) => this.receive(payload));
    client.on('error', (error) => this.runtime.logger.warn({ err: error }, 'The purge listener was cut off'));
    client.on('end', () => this.reconnectLater(client));
    try {
      await client.connect();
      await client.query(`LISTEN ${PURGE_CHANNEL}`);
    } catch (error) {
      this.reconnectLater(client);
      throw error;
    }
    this.isConnected = true;
    this.bus.publish([EVERYTHING]);
    this.askLater(client);
  }

  async close(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    clearTimeout(this.timer);
    await client?.end();
  }

  private receive(payload: string | undefined): void {
    const message = readMessage(payload ?? '');
    if (message.sender !== this.bus.id) this.bus.publish(message.tags ?? [EVERYTHING]);
  }

  private askLater(client: pg.Client): void {
    if (client !== this.client) return;
    this.timer = setTimeout(() => {
      client.query('SELECT 1').then(
        () => this.askLater(client),
        () => this.reconnectLater(client),
      );
    }, HEARTBEAT_MS);
  }

  private reconnectLater(lost: pg.Client): void {
    if (lost !== this.client) return;
    this.client = undefined;
    this.isConnected = false;
    lost.connection.stream.destroy();
    this.bus.publish([EVERYTHING]);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.connect().catch(() => undefined), RECONNECT_DELAY_MS);
  }
}
