import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Controller, json, type HttpRequest } from '#framework/http';
import { DownloadFiles } from '../../../Api/DownloadFiles';

export default class Upload extends Controller {
  static methods = ['POST'];
  static resource = 'Cerise_Catalog::products';
  static inject = { files: DownloadFiles };
  declare protected readonly deps: Deps<typeof Upload>;

  async execute(request: HttpRequest): Promise<Response> {
    const [upload] = request.files(request.param('param_name') ?? 'file');
    if (!upload) throw new UserError('Choose a file to upload.');
    return json(await this.deps.files.store(new Uint8Array(await upload.arrayBuffer()), upload.name));
  }
}
