import { perRequest } from '#framework/context';
import { Block } from '#framework/layout';
import { currentOrder, type Order } from '../../Api/Order';
import { statusLabels } from '../../Api/orderStatuses';
import type { OrderDocuments } from '../../Api/SalesDocuments';
import { shopperDocuments } from '../../Model/Storefront/shopperDocuments';

interface ShownOrder extends OrderDocuments {
  order: Order;
  status: string;
}

const shownOrder = perRequest(async (): Promise<ShownOrder> => {
  const order = currentOrder.get();
  return { ...(await shopperDocuments(order.id)), order, status: (await statusLabels())(order.status) };
});

/** Gives any part of a shopper's order page the order and its documents. */
export default class OrderView extends Block {
  static cacheable = false;

  load(): Promise<ShownOrder> {
    return shownOrder();
  }
}
