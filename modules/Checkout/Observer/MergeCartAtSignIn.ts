import type { Deps } from '#framework/di';
import type { Observer } from '#framework/event';
import type { CustomerEvent } from '#modules/Customer/Api/Customers';
import { CurrentCart } from '../Api/CurrentCart';

export default class MergeCartAtSignIn implements Observer<CustomerEvent> {
  static inject = { current: CurrentCart };

  constructor(private readonly deps: Deps<typeof MergeCartAtSignIn>) {}

  async execute(): Promise<void> {
    // Looking for a customer's cart takes over the one that they filled as a guest.
    await this.deps.current.find();
  }
}
