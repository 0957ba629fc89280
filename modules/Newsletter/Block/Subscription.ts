import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { currentCustomer } from '#modules/Customer/Api/currentCustomer';
import { Subscriptions } from '../Api/Subscriptions';

export default class Subscription extends Block {
  static template = 'Cerise_Newsletter::manage';
  static cacheable = false;
  static inject = { subscriptions: Subscriptions };
  declare protected readonly deps: Deps<typeof Subscription>;

  async load(): Promise<{ email: string; status: string }> {
    const { email } = await currentCustomer();
    return { email, status: (await this.deps.subscriptions.find(email))?.status ?? 'unsubscribed' };
  }
}
