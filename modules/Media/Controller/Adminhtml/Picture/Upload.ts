import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Controller, json, type HttpRequest } from '#framework/http';
import { Pictures } from '../../../Api/Pictures';
import { pictureUrl } from '../../../Api/pictureUrl';

/** Serves a form's image uploader. `param_name` names the field that holds the file. */
export default class Upload extends Controller {
  static methods = ['POST'];
  static resource = 'Cerise_Media::upload';
  static inject = { pictures: Pictures };
  declare protected readonly deps: Deps<typeof Upload>;

  async execute(request: HttpRequest): Promise<Response> {
    const [upload] = request.files(request.param('param_name') ?? 'image');
    if (!upload) throw new UserError('Choose a picture to upload.');
    const bytes = new Uint8Array(await upload.arrayBuffer());
    const { mimeType, ...picture } = await this.deps.pictures.store(bytes, upload.name);
    return json({ ...picture, type: mimeType, url: pictureUrl(picture.file) });
  }
}
