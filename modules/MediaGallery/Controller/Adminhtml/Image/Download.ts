import type { Deps } from '#framework/di';
import { Controller, type HttpRequest } from '#framework/http';
import { Pictures } from '#modules/Media/Api/Pictures';
import Assets from '../../../Model/Assets';

/** The original with all its metadata. */
export default class Download extends Controller {
  static resource = 'Cerise_MediaGallery::view';
  static inject = { assets: Assets, pictures: Pictures };
  declare protected readonly deps: Deps<typeof Download>;

  async execute(request: HttpRequest): Promise<Response> {
    const { file, name, mimeType } = await this.deps.assets.get(request.idParam('id') ?? 0);
    // The uploaded name's extension may be anything, and the stored one is true.
    const saveAs = name.replace(/\.[^.]*$/, '') + file.slice(file.lastIndexOf('.'));
    return new Response(new Uint8Array(await this.deps.pictures.readOriginal(file)), {
      headers: {
        'content-type': mimeType,
        'content-disposition': `attachment; filename*=UTF-8''${encodeURIComponent(saveAs).replaceAll("'", '%27')}`,
        'cache-control': 'no-store',
      },
    });
  }
}
