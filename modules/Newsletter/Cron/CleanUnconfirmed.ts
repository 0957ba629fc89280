import { db } from '#framework/db';
import { oldestOpenRequest } from '../Model/links';

/** Anybody can type any address, so one that was never confirmed is not kept. */
export default class CleanUnconfirmed {
  async execute(): Promise<void> {
    const lapsed = { status: 'pending', requestedAt: { lt: oldestOpenRequest() } };
    await db().newsletterSubscriber.deleteMany({ where: { ...lapsed, unsubscribedAt: null } });
    await db().newsletterSubscriber.updateMany({ where: lapsed, data: { status: 'unsubscribed' } });
  }
}
