import { createHash } from 'node:crypto';
import { execute, queryOne, sql } from '#framework/db';
import { randomToken } from '#framework/security';

/** A session's expiry is pushed back only when it would move by more than this. */
const TOUCH_INTERVAL_SECONDS = 60;

/** Only a digest is stored, so reading the table gives nobody a usable cookie. */
function digest(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

/** One visitor's server-side state: JSON values by key. It is created when something is first set. @api */
export class Session {
  private readonly changed = new Set<string>();
  private values: Record<string, unknown> = {};
  private needsTouch = false;
  /** The cookie's value, once the session exists. */
  token?: string;

  constructor(
    private readonly area: string,
    private readonly lifetimeSeconds: number,
  ) {}

  /** An unknown token is ignored and never adopted, so nobody can plant one. */
  async open(token: string): Promise<void> {
    const row = await queryOne<{ data: Record<string, unknown>; expires_at: Date }>(sql`
      SELECT data, expires_at FROM session
      WHERE id = ${digest(token)} AND area = ${this.area} AND expires_at > now()`);
    if (!row) return;
    this.token = token;
    this.values = row.data;
    const secondsLeft = (row.expires_at.getTime() - Date.now()) / 1000;
    this.needsTouch = Math.abs(this.lifetimeSeconds - secondsLeft) > TOUCH_INTERVAL_SECONDS;
  }

  get<T>(key: string): T | undefined {
    return this.values[key] as T | undefined;
  }

  set(key: string, value: unknown): void {
    this.values[key] = value;
    this.changed.add(key);
  }

  delete(key: string): void {
    if (key in this.values) this.set(key, undefined);
  }

  /** Whether this request has set anything, as opposed to only reading or deleting. */
  get hasNewValues(): boolean {
    return [...this.changed].some((key) => this.values[key] !== undefined);
  }

  /** Keeps the values under a new token. Call it whenever the visitor's rights change. */
  async regenerate(): Promise<void> {
    const kept = Object.entries(this.values);
    await this.destroy();
    for (const [key, value] of kept) this.set(key, value);
  }

  async destroy(): Promise<void> {
    if (this.token) await execute(sql`DELETE FROM session WHERE id = ${digest(this.token)}`);
    this.token = undefined;
    this.values = {};
    this.changed.clear();
  }

  /** Writes only the keys that changed, so parallel requests do not undo each other. Says whether it wrote. */
  async save(): Promise<boolean> {
    if (this.changed.size === 0 && !(this.token && this.needsTouch)) return false;
    const keys = [...this.changed];
    const data = JSON.stringify(Object.fromEntries(keys.map((key) => [key, this.values[key]])));
    const expiresAt = new Date(Date.now() + this.lifetimeSeconds * 1000);
    this.changed.clear();

    if (this.token) {
      await execute(sql`
        UPDATE session SET data = (data - ${keys}::text[]) || ${data}::jsonb, expires_at = ${expiresAt}
        WHERE id = ${digest(this.token)}`);
    } else {
      this.token = randomToken();
      await execute(sql`
        INSERT INTO session (id, area, data, expires_at)
        VALUES (${digest(this.token)}, ${this.area}, ${data}, ${expiresAt})`);
    }
    return true;
  }
}
