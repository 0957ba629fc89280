import { Controller, json } from '#framework/http';
import { openApiDocument } from '#framework/webapi';

export default class Download extends Controller {
  static resource = 'Cerise_Integration::extensions';

  execute(): Response {
    const response = json(openApiDocument());
    response.headers.set('content-disposition', 'attachment; filename="openapi.json"');
    return response;
  }
}
