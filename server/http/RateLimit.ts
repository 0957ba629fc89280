import { LRUCache } from 'lru-cache';
import { networkOf } from '../../framework/http/networkOf';

const WINDOW_MS = 60_000;
const MAX_ADDRESSES = 20_000;
/** This machine's own tools, or a proxy that is not trusted yet and so stands for every visitor. */
const LOOPBACK = /^(127\.|::1$)/;

/** Counts each address's requests a minute, in this process's memory. */
export class RateLimit {
  private readonly windows = new LRUCache<string, { count: number; endsAt: number }>({ max: MAX_ADDRESSES });

  /**
   * @param perMinute 0 for no limit.
   * @param onExceeded Called at an address's first refusal in its minute.
   */
  constructor(
    private readonly perMinute: number,
    private readonly onExceeded?: (address: string) => void,
  ) {}

  /** Counts a request. Gives the seconds to wait if it is one too many, else 0. */
  secondsToWait(address: string, now = Date.now()): number {
    if (this.perMinute === 0 || LOOPBACK.test(address)) return 0;
    const network = networkOf(address);
    let window = this.windows.get(network);
    if (!window || window.endsAt <= now) {
      window = { count: 0, endsAt: now + WINDOW_MS };
      this.windows.set(network, window);
    }
    window.count += 1;
    if (window.count === this.perMinute + 1) this.onExceeded?.(address);
    return window.count > this.perMinute ? Math.ceil((window.endsAt - now) / 1000) : 0;
  }
}
