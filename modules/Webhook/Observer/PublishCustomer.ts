import type { Observer } from '#framework/event';
import type { CustomerEvent } from '#modules/Customer/Api/Customers';
import { publish } from '../Model/publish';

/** Sends ids only, since the list of deliveries outlives an erased account. */
export default class PublishCustomer implements Observer<CustomerEvent> {
  execute({ customer, before }: CustomerEvent, eventName: string): Promise<void> {
    const saved = before ? 'customer.updated' : 'customer.created';
    return publish(eventName === 'customer_delete_before' ? 'customer.deleted' : saved, () => [
      { customer_id: customer.id, website_id: customer.websiteId },
    ]);
  }
}
