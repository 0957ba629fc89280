import type { Observer } from '#framework/event';
import type { OrderPlaced } from '#modules/Sales/Api/PlaceOrder';
import { recordUsage } from '../Model/usage';

export default class RecordUsage implements Observer<OrderPlaced> {
  execute({ order, cart, totals }: OrderPlaced): Promise<void> {
    const ruleIds = totals.appliedRules.map(({ ruleId }) => ruleId);
    return recordUsage(order.id, cart, ruleIds);
  }
}
