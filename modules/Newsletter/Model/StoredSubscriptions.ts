import { currentStore } from '#framework/context';
import { db, queryOne, sql, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import { dispatch } from '#framework/event';
import { isMailAddress } from '#modules/Email/Api/addresses';
import { Mailer } from '#modules/Email/Api/Mailer';
import { Stores } from '#modules/Store/Api/Stores';
import { CONFIRM_MAIL, WELCOME_MAIL } from '../Api/mails';
import { Subscriptions, type Subscriber, type SubscriberEvent } from '../Api/Subscriptions';
import { CONFIRM_DAYS, linkTo } from './links';

export default class StoredSubscriptions extends Subscriptions {
  static inject = { mailer: Mailer, stores: Stores };
  constructor(private readonly deps: Deps<typeof StoredSubscriptions>) {
    super();
  }

  async find(email: string, websiteId = currentStore().websiteId): Promise<Subscriber | undefined> {
    const where = { websiteId, email: email.trim().toLowerCase() };
    return (await db().newsletterSubscriber.findFirst({ where })) ?? undefined;
  }

  async request(given: string, storeId = currentStore().id): Promise<void> {
    const email = given.trim().toLowerCase();
    if (!isMailAddress(email)) {
      throw new FieldError('email', 'Enter an email address, such as name@example.com.');
    }
    const store = await (storeId ? this.deps.stores.get(storeId) : this.deps.stores.getDefault());
    await transaction(async () => {
      const pending = await queryOne<Pick<Subscriber, 'id' | 'email' | 'round'>>(sql`
        INSERT INTO newsletter_subscriber AS known (website_id, store_id, email, status)
        VALUES (${store.websiteId}, ${store.id}, ${email}, 'pending')
        ON CONFLICT (website_id, email) DO UPDATE
          SET status = 'pending', store_id = excluded.store_id, requested_at = now() WHERE known.status <> 'subscribed'
        RETURNING id, email, round`);
      if (!pending) return;
      const props = { confirmUrl: linkTo('confirm', pending, store), validDays: CONFIRM_DAYS };
      await this.deps.mailer.send(CONFIRM_MAIL, { to: { address: email }, storeId: store.id, props });
    });
  }

  confirm({ id, round }: Subscriber): Promise<void> {
    return transaction(async () => {
      const [subscriber] = await db().newsletterSubscriber.updateManyAndReturn({
        where: { id, round, status: 'pending' },
        data: { status: 'subscribed', confirmedAt: new Date(), unsubscribedAt: null },
      });
      if (!subscriber) return;
      const { email: address, storeId } = subscriber;
      const unsubscribeUrl = linkTo('unsubscribe', subscriber);
      await this.deps.mailer.send(WELCOME_MAIL, {
        to: { address },
        storeId,
        unsubscribeUrl,
        props: { unsubscribeUrl },
      });
      await dispatch<SubscriberEvent>('newsletter_subscriber_save_after', { subscriber });
    });
  }

  unsubscribe(id: number): Promise<void> {
    return transaction(async () => {
      const [subscriber] = await db().newsletterSubscriber.updateManyAndReturn({
        where: { id, status: { not: 'unsubscribed' } },
        data: { status: 'unsubscribed', unsubscribedAt: new Date(), round: { increment: 1 } },
      });
      if (subscriber) await dispatch<SubscriberEvent>('newsletter_subscriber_save_after', { subscriber });
    });
  }
}
