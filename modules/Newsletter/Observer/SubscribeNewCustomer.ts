import { configFlag } from '#framework/config';
import type { Deps } from '#framework/di';
import { currentRequest } from '#framework/http';
import type { CustomerEvent } from '#modules/Customer/Api/Customers';
import { Subscriptions } from '../Api/Subscriptions';

export default class SubscribeNewCustomer {
  static inject = { subscriptions: Subscriptions };
  constructor(private readonly deps: Deps<typeof SubscribeNewCustomer>) {}

  async execute({ customer }: CustomerEvent): Promise<void> {
    const isWanted = currentRequest.find()?.param('is_subscribed') === '1';
    if (isWanted && configFlag('newsletter/general/active')) {
      await this.deps.subscriptions.request(customer.email);
    }
  }
}
