import { db } from '#framework/db';
import { UserError } from '#framework/error';
import type { Observer } from '#framework/event';
import type { Website } from '#modules/Store/Api/Stores';

export default class KeepWebsiteWithCustomers implements Observer<{ website: Website }> {
  async execute({ website }: { website: Website }): Promise<void> {
    const count = await db().customer.count({ where: { websiteId: website.id } });
    if (count > 0) {
      throw new UserError('"%1" still has %2 customer(s). Delete them first.', website.name, count);
    }
  }
}
