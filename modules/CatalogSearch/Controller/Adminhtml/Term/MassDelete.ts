import { db } from '#framework/db';
import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';

export default class MassDelete extends MassAction {
  static override resource = 'Cerise_Search::search';

  readonly listing: string = 'search_term_listing';

  async apply(ids: string[]): Promise<void> {
    await db().searchQuery.deleteMany({ where: { id: { in: ids.map(Number) } } });
  }

  override summary(count: number): string {
    return __('Deleted %1 search term(s).', count);
  }
}
