import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';
import { Subscriptions } from '../../../Api/Subscriptions';

export default class MassUnsubscribe extends MassAction {
  static resource = 'Cerise_Newsletter::subscriber';
  static inject = { subscriptions: Subscriptions };
  declare protected readonly deps: Deps<typeof MassUnsubscribe>;
  readonly listing = 'newsletter_subscriber_listing';

  async apply(ids: string[]): Promise<void> {
    for (const id of ids) await this.deps.subscriptions.unsubscribe(Number(id));
  }

  summary(count: number): string {
    return __('Unsubscribed %1 address(es).', count);
  }
}
