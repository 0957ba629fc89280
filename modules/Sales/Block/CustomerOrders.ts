import { currentRequest } from '#framework/http';
import { Block } from '#framework/layout';
import { customerOrders, type OrderSummaries } from '../Model/Storefront/customerOrders';

const SHOWN = 20;

/** The orders of the customer whose form is open in the admin. */
export default class CustomerOrders extends Block {
  static template = 'Cerise_Sales::customer/orders';

  async load(): Promise<OrderSummaries & { customerId: number }> {
    const customerId = currentRequest.get().idParam('id') ?? 0;
    return { ...(await customerOrders(customerId, SHOWN, 1)), customerId };
  }
}
