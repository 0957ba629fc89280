import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Pictures } from '#modules/Media/Api/Pictures';
import type { BackendModel } from '../../../Api/ConfigWriter';

export default class Image implements BackendModel {
  static inject = { pictures: Pictures };
  constructor(private readonly deps: Deps<typeof Image>) {}

  async beforeSave(file: string): Promise<string> {
    if (file === '' || (await this.deps.pictures.find([file])).length > 0) return file;
    throw new UserError('There is no stored picture "%1".', file);
  }
}
