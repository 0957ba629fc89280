import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';
import { Blocks } from '../../../Api/Blocks';

export default class MassDelete extends MassAction {
  static override resource = 'Cerise_Cms::block';
  static inject = { blocks: Blocks };
  declare protected readonly deps: Deps<typeof MassDelete>;
  readonly listing = 'cms_block_listing';

  async apply(ids: string[]): Promise<void> {
    for (const id of ids) await this.deps.blocks.delete(Number(id));
  }

  override summary(count: number): string {
    return __('Deleted %1 block(s).', count);
  }
}
