import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';

const MAX_BYTES = 64 * 1024 * 1024;
/** A rough cost of what an entry holds besides its body. */
const ENTRY_OVERHEAD_BYTES = 2048;
const TAG_OVERHEAD_BYTES = 96;

export interface CachedPage {
  status: number;
  headers: Record<string, string>;
  gzipped: Buffer;
  etag: string;
  tags: readonly string[];
  /** In milliseconds since 1970. */
  expiresAt: number;
  /** Set when a Varnish in front may keep the page too. */
  varnishKeys?: string;
}

export function etagOf(body: Buffer): string {
  return `W/"${createHash('sha1').update(body).digest('base64url')}"`;
}

/** One render in progress. It notes what is purged meanwhile, because its page may then be stale already. */
export interface Fill {
  /** Call it exactly once: with the page, or without one if the response is private. Says whether it may be kept. */
  finish(page?: CachedPage): boolean;
}

/** Whole responses by key, bounded in bytes, and dropped by tag. It knows nothing of what a tag means. */
export class PageCache {
  private readonly keysByTag = new Map<string, Set<string>>();
  private readonly purgedDuringFills = new Set<Set<string>>();
  private readonly fillsByKey = new Map<string, Promise<void>>();
  /** Keys whose last response was private. Their requests do not wait for each other. */
  private readonly privateKeys = new LRUCache<string, true>({ max: 5_000 });
  private readonly pages: LRUCache<string, CachedPage>;

  constructor(maxBytes = MAX_BYTES) {
    this.pages = new LRUCache({
      maxSize: maxBytes,
      sizeCalculation: (page, key) =>
        page.gzipped.length + key.length + ENTRY_OVERHEAD_BYTES + page.tags.length * TAG_OVERHEAD_BYTES,
      dispose: (page, key) => this.unindex(key, page),
    });
  }

  get(key: string): CachedPage | undefined {
    return this.pages.get(key);
  }

  /** The render of this key that is in progress, if waiting for it may save another. */
  pendingFill(key: string): Promise<void> | undefined {
    return this.privateKeys.has(key) ? undefined : this.fillsByKey.get(key);
  }

  startFill(key: string): Fill {
    const purged = new Set<string>();
    this.purgedDuringFills.add(purged);
    let release = (): void => undefined;
    const done = new Promise<void>((resolve) => (release = resolve));
    this.fillsByKey.set(key, done);

    return {
      finish: (page) => {
        const isStale = purged.has('*') || page?.tags.some((tag) => purged.has(tag));
        if (!page) this.privateKeys.set(key, true);
        else if (!isStale) this.store(key, page);
        this.purgedDuringFills.delete(purged);
        if (this.fillsByKey.get(key) === done) this.fillsByKey.delete(key);
        release();
        return page !== undefined && !isStale;
      },
    };
  }

  /** `*` drops everything. */
  purge(tags: readonly string[]): void {
    for (const tag of tags) {
      for (const purged of this.purgedDuringFills) purged.add(tag);
      if (tag === '*') this.pages.clear();
      for (const key of [...(this.keysByTag.get(tag) ?? [])]) this.pages.delete(key);
    }
  }

  private store(key: string, page: CachedPage): void {
    this.privateKeys.delete(key);
    this.pages.set(key, page, { ttl: Math.max(1, page.expiresAt - Date.now()) });
    if (!this.pages.has(key)) return;
    for (const tag of page.tags) this.keysByTag.set(tag, (this.keysByTag.get(tag) ?? new Set()).add(key));
  }

  private unindex(key: string, page: CachedPage): void {
    for (const tag of page.tags) {
      const keys = this.keysByTag.get(tag);
      keys?.delete(key);
      if (keys?.size === 0) this.keysByTag.delete(tag);
    }
  }
}
