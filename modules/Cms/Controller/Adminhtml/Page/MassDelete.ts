import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';
import { Pages } from '../../../Api/Pages';

export default class MassDelete extends MassAction {
  static override resource = 'Cerise_Cms::page_delete';
  static inject = { pages: Pages };
  declare protected readonly deps: Deps<typeof MassDelete>;
  readonly listing = 'cms_page_listing';

  async apply(ids: string[]): Promise<void> {
    for (const id of ids) await this.deps.pages.delete(Number(id));
  }

  override summary(count: number): string {
    return __('Deleted %1 page(s).', count);
  }
}
