import { hash } from 'node:crypto';
import type { Progress } from '../build/tools';

/** These headers are the contract with `deploy/varnish.vcl`. */
export const KEYS_HEADER = 'x-cerise-keys';
export const LIFETIME_HEADER = 'x-cerise-lifetime';
const BAN_HEADER = 'x-cerise-ban';

/** Varnish refuses a header line of over 8 KB. */
const MAX_KEYS = 1_000;
const TIMEOUT_MS = 2_000;
const REPEAT_MS = 1_000;

/** Short, and safe in a regular expression. A collision only drops a page too many. */
function keyOf(tag: string): string {
  return hash('sha1', tag, 'base64url').slice(0, 6);
}

/** The header that lets Varnish keep a page, or nothing if the page has too many tags for it. */
export function varnishKeys(tags: readonly string[]): string | undefined {
  return tags.length > MAX_KEYS ? undefined : ['*', ...tags].map(keyOf).join(' ');
}

/**
 * Passes purges on to Varnish. Every process does so once it has purged its own cache, because Varnish may refill
 * from any of them. Each ban is sent again a moment later, for a page that was already on its way to Varnish.
 */
export class Varnish {
  private readonly toRepeat = new Set<string>();
  private readonly timer = setInterval(() => this.repeat(), REPEAT_MS).unref();
  private sending: Promise<unknown> = Promise.resolve();
  private wasConnected = false;
  private isFailing = false;

  constructor(
    private readonly urls: readonly string[],
    private readonly warn: Progress,
  ) {}

  /** A process without its database purges everything again and again. Varnish needs to hear that only once. */
  ban(tags: readonly string[], isConnected: boolean): void {
    const isNews = isConnected || this.wasConnected;
    this.wasConnected = isConnected;
    if (!isNews || tags.length === 0) return;
    for (const tag of tags) this.toRepeat.add(tag);
    if (!this.isFailing) this.sending = Promise.all([this.sending, this.send(tags)]).then(() => undefined);
  }

  /** Resolves when Varnish has answered the bans so far, or has failed to. */
  settled(): Promise<unknown> {
    return this.sending;
  }

  close(): void {
    clearInterval(this.timer);
  }

  private repeat(): void {
    const tags = [...this.toRepeat];
    this.toRepeat.clear();
    if (tags.length > 0) void this.send(tags);
  }

  private async send(tags: readonly string[]): Promise<void> {
    const pattern = (tags.length > MAX_KEYS ? ['*'] : tags).map(keyOf).join('|');
    try {
      await Promise.all(this.urls.map((url) => sendBan(url, pattern)));
      this.isFailing = false;
    } catch (error) {
      if (!this.isFailing) this.warn(`${(error as Error).message} Trying again every second.`);
      this.isFailing = true;
      this.toRepeat.add('*');
    }
  }
}

async function sendBan(url: string, pattern: string): Promise<void> {
  const init = { method: 'BAN', headers: { [BAN_HEADER]: pattern }, signal: AbortSignal.timeout(TIMEOUT_MS) };
  const response = await fetch(url, init).catch(() => undefined);
  await response?.body?.cancel();
  if (!response) throw new Error(`Varnish at ${url} did not answer a purge.`);
  if (!response.ok) throw new Error(`Varnish at ${url} refused a purge with status ${response.status}.`);
}
