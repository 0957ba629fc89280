import { Controller, json, type HttpRequest } from '#framework/http';
import { folderParam } from '../../../Model/folderParam';
import { createFolder, renameFolder } from '../../../Model/folders';

export default class Save extends Controller {
  static methods = ['POST'];
  static resource = 'Cerise_MediaGallery::manage';

  async execute(request: HttpRequest): Promise<Response> {
    const id = folderParam(request.param('id'));
    const name = request.param('name') ?? '';
    if (id === undefined) return json({ id: await createFolder(name, folderParam(request.param('parent'))) });
    await renameFolder(id, name);
    return json({ id });
  }
}
