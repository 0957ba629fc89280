import { Controller, json, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { ANY_ADMIN } from '../../../Api/access';

export default class Index extends Controller {
  static resource = ANY_ADMIN;

  execute(request: HttpRequest): Result {
    const title = __('Page not found');
    return request.isAjax ? json({ error: true, message: title }, 404) : page({ title, status: 404 });
  }
}
