import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';
import { deleteReviews } from '../../../Model/moderation';

export default class MassDelete extends MassAction {
  static resource = 'Cerise_Review::reviews_all';
  readonly listing = 'review_listing';

  async apply(ids: string[]): Promise<void> {
    await deleteReviews(ids.map(Number));
  }

  summary(count: number): string {
    return __('Deleted %1 review(s).', count);
  }
}
