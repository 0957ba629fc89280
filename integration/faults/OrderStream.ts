import { setTimeout as sleep } from 'node:timers/promises';
import { Visitor } from '#testing/Visitor';
import { fillCart, orderCart } from '../support/guestOrder';

const SHOPPERS = 6;
const RETRY_MS = 100;

/** Shoppers who order without a pause. One who gets no clear answer submits the same cart again. */
export class OrderStream {
  /** The id of each order that the shop has confirmed, by its shopper's address. */
  readonly acknowledged = new Map<string, number>();
  /** The addresses of those who had to submit more than once. */
  readonly interrupted = new Set<string>();
  private shoppers: Promise<void>[] = [];
  private isFlowing = false;
  private count = 0;

  constructor(
    private readonly origin: string,
    private readonly sku: string,
  ) {}

  start(): void {
    this.isFlowing = true;
    this.shoppers = Array.from({ length: SHOPPERS }, () => this.shop());
  }

  /** Waits until each shopper has had an answer. */
  async stop(): Promise<void> {
    this.isFlowing = false;
    await Promise.all(this.shoppers);
  }

  private async shop(): Promise<void> {
    const client = new Visitor(async (request) => {
      const response = await fetch(request);
      if (response.status >= 500) throw new Error(await response.text());
      return response;
    }, this.origin);
    while (this.isFlowing) {
      const cart = await fillCart(client, this.sku).catch(() => undefined);
      await (cart ? this.order(client, cart) : sleep(RETRY_MS));
    }
  }

  private async order(client: Visitor, cart: string): Promise<void> {
    const email = `shopper${++this.count}@example.com`;
    for (;;) {
      const answer = await orderCart(client, cart, email).catch(() => undefined);
      if (answer?.status === 200) return void this.acknowledged.set(email, Number(answer.body));
      if (answer) throw new Error(`The order of ${email} was refused: ${answer.body.message}`);
      this.interrupted.add(email);
      await sleep(RETRY_MS);
    }
  }
}
