import { resolve } from '#framework/context';
import { Block } from '#framework/layout';
import { Authorization } from '#framework/security';
import { currentOrder } from '../../Api/Order';
import type { PaymentTransaction } from '../../Api/OrderPayments';
import { transactionsOf } from '../../Model/Document/OrderFile';

export default class Transactions extends Block {
  override async load(): Promise<{ transactions: PaymentTransaction[]; canSettle: boolean }> {
    return {
      transactions: await transactionsOf(currentOrder.get().id),
      canSettle: await resolve(Authorization).isAllowed('Cerise_Sales::settle_transaction'),
    };
  }
}
