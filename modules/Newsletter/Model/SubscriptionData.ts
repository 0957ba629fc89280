import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import type { Customer } from '#modules/Customer/Api/Customers';
import type { PersonalData } from '#modules/Customer/Api/PersonalData';
import { Subscriptions } from '../Api/Subscriptions';

export default class SubscriptionData implements PersonalData {
  static inject = { subscriptions: Subscriptions };
  constructor(private readonly deps: Deps<typeof SubscriptionData>) {}

  async export(customer: Customer): Promise<unknown> {
    const subscriber = await this.deps.subscriptions.find(customer.email, customer.websiteId);
    if (!subscriber) return null;
    const { email, status, requestedAt, confirmedAt, unsubscribedAt } = subscriber;
    return { email, status, requestedAt, confirmedAt, unsubscribedAt };
  }

  async erase(customer: Customer): Promise<void> {
    const subscriber = await this.deps.subscriptions.find(customer.email, customer.websiteId);
    if (!subscriber) return;
    await this.deps.subscriptions.unsubscribe(subscriber.id);
    await db().newsletterSubscriber.deleteMany({ where: { id: subscriber.id } });
  }
}
