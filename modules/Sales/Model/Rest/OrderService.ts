import type { Deps } from '#framework/di';
import type { SearchCriteria, SearchResults } from '#framework/webapi';
import { OrderRepository, type OrderPayload } from '../../Api/OrderRepository';
import { Orders } from '../../Api/Orders';
import { orderPayload } from './orderPayload';

export default class OrderService extends OrderRepository {
  static inject = { orders: Orders };
  constructor(private readonly deps: Deps<typeof OrderService>) {
    super();
  }

  async get(id: number): Promise<OrderPayload> {
    return orderPayload(await this.deps.orders.get(id));
  }

  async getList(searchCriteria?: SearchCriteria): Promise<SearchResults<OrderPayload>> {
    const results = await this.deps.orders.getList(searchCriteria);
    return { ...results, items: results.items.map(orderPayload) };
  }
}
