import { NotFoundError } from '#framework/error';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

export default class Edit extends Controller {
  static resource = 'Cerise_Review::reviews_all';

  execute(request: HttpRequest): Result {
    if (!request.idParam('id')) throw new NotFoundError('This page does not exist.');
    return page({ title: __('Edit review') });
  }
}
