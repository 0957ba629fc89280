import type { Deps } from '#framework/di';
import type { Observer } from '#framework/event';
import type { AvailabilityChanged } from '#modules/Inventory/Api/Stock';
import { ProductIndex } from '../Api/ProductIndex';

export default class FollowStock implements Observer<AvailabilityChanged> {
  static inject = { index: ProductIndex };
  constructor(private readonly deps: Deps<typeof FollowStock>) {}

  execute({ productIds }: AvailabilityChanged): Promise<void> {
    return this.deps.index.refresh(productIds);
  }
}
