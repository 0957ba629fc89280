import type { NewsletterSubscriber } from '#prisma';

/** An address on one website. Its `status` is `pending`, `subscribed` or `unsubscribed`. @api */
export type Subscriber = NewsletterSubscriber;

/** The data of `newsletter_subscriber_save_after`, which fires when somebody confirms or unsubscribes. @api */
export interface SubscriberEvent {
  subscriber: Subscriber;
}

/** @api */
export abstract class Subscriptions {
  /** On the current website, unless another is given. */
  abstract find(email: string, websiteId?: number): Promise<Subscriber | undefined>;
  /** Mails a link to confirm, unless the address is subscribed already. It is not throttled. @throws FieldError */
  abstract request(email: string, storeId?: number): Promise<void>;
  /** For a `pending` subscriber who has followed that link. */
  abstract confirm(subscriber: Subscriber): Promise<void>;
  abstract unsubscribe(id: number): Promise<void>;
}
