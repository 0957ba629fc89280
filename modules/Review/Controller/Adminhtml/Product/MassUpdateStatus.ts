import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';
import { changeReviews, STATUSES } from '../../../Model/moderation';

export default class MassUpdateStatus extends MassAction {
  static resource = 'Cerise_Review::reviews_all';
  readonly listing = 'review_listing';

  async apply(ids: string[], params: Record<string, string>): Promise<void> {
    const status = STATUSES.find((known) => known === params['status']);
    if (!status) throw new UserError('The status must be one of %1.', STATUSES.join(', '));
    await changeReviews(ids.map(Number), { status });
  }

  summary(count: number): string {
    return __('Updated %1 review(s).', count);
  }
}
