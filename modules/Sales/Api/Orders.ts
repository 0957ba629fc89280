import type { SearchCriteria, SearchResults } from '#framework/webapi';
import type { Order } from './Order';

/** @api */
export abstract class Orders {
  /** @throws NotFoundError */
  abstract get(id: number): Promise<Order>;
  /** Inside a transaction: makes every other change to the order wait, and reads it. @throws NotFoundError */
  abstract lock(id: number): Promise<Order>;
  abstract findByCart(cartId: number): Promise<Order | undefined>;
  abstract findByIncrementId(incrementId: string): Promise<Order | undefined>;
  /** Fields have their REST names, such as `entity_id`, `status`, `customer_id` and `created_at`. */
  abstract getList(criteria?: SearchCriteria): Promise<SearchResults<Order>>;
}
