import type { Deps } from '#framework/di';
import { MassAction } from '#modules/Ui/Api/MassAction';
import { Pages } from '../../../Api/Pages';

export default class MassStatus extends MassAction {
  static override resource = 'Cerise_Cms::save';
  static inject = { pages: Pages };
  declare protected readonly deps: Deps<typeof MassStatus>;
  readonly listing = 'cms_page_listing';

  async apply(ids: string[], { status }: Record<string, string>): Promise<void> {
    for (const id of ids) await this.deps.pages.save({ id: Number(id), isActive: status === '1' });
  }
}
