import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';
import Assets from '../../../Model/Assets';
import { folderParam } from '../../../Model/folderParam';

export default class MassMove extends MassAction {
  static resource = 'Cerise_MediaGallery::manage';
  static inject = { assets: Assets };
  declare protected readonly deps: Deps<typeof MassMove>;
  readonly listing = 'media_gallery_listing';

  apply(ids: string[], { target }: Record<string, string>): Promise<void> {
    return this.deps.assets.move(ids.map(Number), folderParam(target));
  }

  override summary(count: number): string {
    return __('Moved %1 picture(s).', count);
  }
}
