import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Controller, json, type HttpRequest } from '#framework/http';
import Assets from '../../../Model/Assets';
import { folderParam } from '../../../Model/folderParam';

export default class Upload extends Controller {
  static methods = ['POST'];
  static resource = 'Cerise_Media::upload';
  static inject = { assets: Assets };
  declare protected readonly deps: Deps<typeof Upload>;

  async execute(request: HttpRequest): Promise<Response> {
    const [upload] = request.files('image');
    if (!upload) throw new UserError('Choose a picture to upload.');
    const bytes = new Uint8Array(await upload.arrayBuffer());
    const { asset, isNew } = await this.deps.assets.add(
      bytes,
      upload.name,
      folderParam(request.param('folder')),
    );
    return json({ id: asset.id, name: asset.name, isNew });
  }
}
