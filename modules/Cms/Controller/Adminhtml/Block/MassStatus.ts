import type { Deps } from '#framework/di';
import { MassAction } from '#modules/Ui/Api/MassAction';
import { Blocks } from '../../../Api/Blocks';

export default class MassStatus extends MassAction {
  static override resource = 'Cerise_Cms::block';
  static inject = { blocks: Blocks };
  declare protected readonly deps: Deps<typeof MassStatus>;
  readonly listing = 'cms_block_listing';

  async apply(ids: string[], { status }: Record<string, string>): Promise<void> {
    for (const id of ids) await this.deps.blocks.save({ id: Number(id), isActive: status === '1' });
  }
}
