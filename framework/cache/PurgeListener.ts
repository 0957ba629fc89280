import pg from 'pg';
import type { Runtime } from '#framework/context';
import { EVERYTHING, PURGE_CHANNEL, type PurgeBus, type PurgeMessage } from './purge';

const RECONNECT_DELAY_MS = 500;

/** Hears other processes' purges. While it is not connected, nothing cached can be trusted. */
export class PurgeListener {
  isConnected = false;
  private client?: pg.Client;
  private retry?: NodeJS.Timeout;
  private isClosed = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly bus: PurgeBus,
  ) {}

  async connect(): Promise<void> {
    const client = new pg.Client({ connectionString: this.runtime.settings.databaseUrl, keepAlive: true });
    this.client = client;
    client.on('notification', ({ payload }) => this.receive(payload));
    client.on('error', (error) => this.runtime.logger.warn({ err: error }, 'The purge listener was cut off'));
    client.on('end', () => this.reconnectLater());
    await client.connect();
    await client.query(`LISTEN ${PURGE_CHANNEL}`);
    this.isConnected = true;
    this.bus.publish([EVERYTHING]);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.retry);
    await this.client?.end();
  }

  private receive(payload: string | undefined): void {
    const message = JSON.parse(payload ?? '{}') as Partial<PurgeMessage>;
    if (message.sender !== this.bus.id) this.bus.publish(message.tags ?? [EVERYTHING]);
  }

  private reconnectLater(): void {
    this.isConnected = false;
    this.bus.publish([EVERYTHING]);
    clearTimeout(this.retry);
    if (this.isClosed) return;
    this.retry = setTimeout(() => this.connect().catch(() => this.reconnectLater()), RECONNECT_DELAY_MS);
  }
}
