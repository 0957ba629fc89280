import { onPrimaryMessage, sendToPrimary } from './messages';
import { Receipts } from './Receipts';

const PATIENCE_MS = 2_000;

/**
 * The other workers of this machine. PostgreSQL tells them of every purge too, but it may do so after
 * the merchant who saved a change has asked one of them for the page.
 */
export class Siblings {
  private readonly receipts = new Receipts(PATIENCE_MS);
  private latest?: Promise<void>;

  constructor() {
    onPrimaryMessage('purged', ({ id }) => this.receipts.confirm(id));
  }

  onPurge(listener: (tags: readonly string[]) => void): void {
    onPrimaryMessage('purge', ({ id, tags }) => {
      listener(tags);
      sendToPrimary({ type: 'purged', id });
    });
  }

  tell(tags: readonly string[]): void {
    if (tags.length === 0) return;
    this.latest = this.receipts.expect((id) => sendToPrimary({ type: 'purge', id, tags }));
  }

  /** Resolves when all have acted on what they were told so far. Messages keep their order. */
  settled(): Promise<void> | undefined {
    return this.latest;
  }
}
