import { Block } from '#framework/layout';
import { currentOrder } from '../../Api/Order';
import type { PaymentTransaction } from '../../Api/OrderPayments';
import { transactionsOf } from '../../Model/Document/OrderFile';

export default class Transactions extends Block {
  override async load(): Promise<{ transactions: PaymentTransaction[] }> {
    return { transactions: await transactionsOf(currentOrder.get().id) };
  }
}
