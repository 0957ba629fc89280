import { Controller, json, type HttpRequest } from '#framework/http';
import { deleteFolder } from '../../../Model/folders';

export default class Delete extends Controller {
  static methods = ['POST'];
  static resource = 'Cerise_MediaGallery::manage';

  async execute(request: HttpRequest): Promise<Response> {
    await deleteFolder(request.idParam('id') ?? 0);
    return json({});
  }
}
