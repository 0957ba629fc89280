import { db } from '#framework/db';
import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';

export default class MassDelete extends MassAction {
  static override resource = 'Cerise_OfflineShipping::tablerate';

  readonly listing = 'shipping_tablerate_listing';

  async apply(ids: string[]): Promise<void> {
    await db().tableRate.deleteMany({ where: { id: { in: ids.map(Number) } } });
  }

  override summary(count: number): string {
    return __('Deleted %1 rate(s).', count);
  }
}
