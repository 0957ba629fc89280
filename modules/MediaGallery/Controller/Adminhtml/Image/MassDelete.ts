import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';
import Assets from '../../../Model/Assets';

export default class MassDelete extends MassAction {
  static resource = 'Cerise_MediaGallery::manage';
  static inject = { assets: Assets };
  declare protected readonly deps: Deps<typeof MassDelete>;
  readonly listing = 'media_gallery_listing';

  apply(ids: string[]): Promise<void> {
    return this.deps.assets.delete(ids.map(Number));
  }

  override summary(count: number): string {
    return __('Deleted %1 picture(s).', count);
  }
}
