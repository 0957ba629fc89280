import type { Deps } from '#framework/di';
import type { SearchCriteria, SearchResults } from '#framework/webapi';
import { ExtensionAttributes } from '#modules/Eav/Api/ExtensionAttributes';
import { OrderInterface } from '../../Api/Data/OrderInterface';
import type { Order } from '../../Api/Order';
import { OrderRepository, type OrderPayload } from '../../Api/OrderRepository';
import { Orders } from '../../Api/Orders';
import { orderPayload } from './orderPayload';

export default class OrderService extends OrderRepository {
  static inject = { orders: Orders, extensionAttributes: ExtensionAttributes };
  constructor(private readonly deps: Deps<typeof OrderService>) {
    super();
  }

  async get(id: number): Promise<OrderPayload> {
    return this.payload(await this.deps.orders.get(id));
  }

  async getList(searchCriteria?: SearchCriteria): Promise<SearchResults<OrderPayload>> {
    const results = await this.deps.orders.getList(searchCriteria);
    return { ...results, items: await Promise.all(results.items.map((order) => this.payload(order))) };
  }

  private async payload(order: Order): Promise<OrderPayload> {
    const payload = orderPayload(order);
    const declared = await this.deps.extensionAttributes.visible(OrderInterface, order.extensionAttributes);
    return { ...payload, extensionAttributes: { ...declared, ...payload.extensionAttributes } };
  }
}
