import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { UrlRewrites } from '../../../../Api/UrlRewrites';

export default class Delete extends DeleteController {
  static override resource = 'Cerise_UrlRewrite::urlrewrite';
  static inject = { rewrites: UrlRewrites };
  declare protected readonly deps: Deps<typeof Delete>;

  protected async delete(id: number): Promise<void> {
    const before = await this.deps.rewrites.get(id);
    await this.deps.rewrites.delete(id);
    await noteChange({ entity: 'URL rewrite', id, label: before.requestPath, before });
  }
}
