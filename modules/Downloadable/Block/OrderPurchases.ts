import { currentOrder } from '#modules/Sales/Api/Order';
import { DOWNLOADABLE } from '../Api/downloadable';
import { purchasesOfOrder, type Purchase } from '../Model/purchases';
import Purchases from './Purchases';

/** The downloads of the order that the page is about. */
export default class OrderPurchases extends Purchases {
  protected override purchases(): Purchase[] | Promise<Purchase[]> {
    const { id, items } = currentOrder.get();
    return items.some(({ productType }) => productType === DOWNLOADABLE) ? purchasesOfOrder(id) : [];
  }
}
