import type { Deps } from '#framework/di';
import type { Observer } from '#framework/event';
import { Invoicing } from '#modules/Sales/Api/Invoicing';
import type { OrderPlaced } from '#modules/Sales/Api/PlaceOrder';

export default class InvoiceFreeOrder implements Observer<OrderPlaced> {
  static inject = { invoicing: Invoicing };
  constructor(private readonly deps: Deps<typeof InvoiceFreeOrder>) {}

  async execute({ order }: OrderPlaced): Promise<void> {
    if (order.paymentMethod === 'free') await this.deps.invoicing.create(order.id);
  }
}
