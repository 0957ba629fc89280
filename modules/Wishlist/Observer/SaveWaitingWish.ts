import { session } from '#framework/http';
import type { CustomerEvent } from '#modules/Customer/Api/Customers';
import type { Wish } from '../Model/requestedWish';
import { saveWish, WAITING_WISH } from '../Model/wishlist';

export default class SaveWaitingWish {
  async execute({ customer }: CustomerEvent): Promise<void> {
    const visitor = await session();
    const wish = visitor.get<Wish>(WAITING_WISH);
    if (!wish) return;
    visitor.delete(WAITING_WISH);
    await saveWish(customer.id, wish);
  }
}
