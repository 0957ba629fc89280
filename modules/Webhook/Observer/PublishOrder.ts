import type { Observer } from '#framework/event';
import type { Order } from '#modules/Sales/Api/Order';
import { publish } from '../Model/publish';
import type { Topic } from '../Model/topics';

const TOPIC_OF_EVENT = {
  sales_order_place_after: 'order.placed',
  sales_order_state_change_after: 'order.state_changed',
  sales_order_invoice_save_after: 'order.invoiced',
  sales_order_shipment_save_after: 'order.shipped',
  sales_order_creditmemo_save_after: 'order.refunded',
  order_cancel_after: 'order.canceled',
} satisfies Record<string, Topic>;

type Happening = { order: Order } & Partial<Record<'invoice' | 'shipment' | 'creditmemo', { id: number }>>;

export default class PublishOrder implements Observer<Happening> {
  execute({ order, invoice, shipment, creditmemo }: Happening, eventName: string): Promise<void> {
    return publish(TOPIC_OF_EVENT[eventName as keyof typeof TOPIC_OF_EVENT], () => [
      {
        order_id: order.id,
        increment_id: order.incrementId,
        store_id: order.storeId,
        state: order.state,
        status: order.status,
        invoice_id: invoice?.id,
        shipment_id: shipment?.id,
        creditmemo_id: creditmemo?.id,
      },
    ]);
  }
}
