import { db } from '#framework/db';
import { __ } from '#framework/i18n';
import MassUnsubscribe from './MassUnsubscribe';

/** It unsubscribes first, so that observers hear of it. */
export default class MassDelete extends MassUnsubscribe {
  async apply(ids: string[]): Promise<void> {
    await super.apply(ids);
    await db().newsletterSubscriber.deleteMany({ where: { id: { in: ids.map(Number) } } });
  }

  summary(count: number): string {
    return __('Deleted %1 address(es).', count);
  }
}
