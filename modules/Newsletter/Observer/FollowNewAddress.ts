import type { Deps } from '#framework/di';
import type { CustomerEvent } from '#modules/Customer/Api/Customers';
import { Subscriptions } from '../Api/Subscriptions';

/** The new address has to confirm for itself. */
export default class FollowNewAddress {
  static inject = { subscriptions: Subscriptions };
  constructor(private readonly deps: Deps<typeof FollowNewAddress>) {}

  async execute({ customer, before }: CustomerEvent): Promise<void> {
    if (!before || before.email === customer.email) return;
    const { subscriptions } = this.deps;
    const subscriber = await subscriptions.find(before.email, before.websiteId);
    if (subscriber?.status !== 'subscribed') return;
    await subscriptions.unsubscribe(subscriber.id);
    await subscriptions.request(customer.email, customer.storeId ?? 0);
  }
}
