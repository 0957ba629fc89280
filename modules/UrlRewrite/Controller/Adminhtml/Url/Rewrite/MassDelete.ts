import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';
import { UrlRewrites } from '../../../../Api/UrlRewrites';

export default class MassDelete extends MassAction {
  static override resource = 'Cerise_UrlRewrite::urlrewrite';
  static inject = { rewrites: UrlRewrites };
  declare protected readonly deps: Deps<typeof MassDelete>;

  readonly listing = 'url_rewrite_listing';

  async apply(ids: string[]): Promise<void> {
    for (const id of ids) await this.deps.rewrites.delete(Number(id));
  }

  override summary(count: number): string {
    return __('Deleted %1 rewrite(s).', count);
  }
}
