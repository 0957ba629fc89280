import { Controller, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

/** The listing posts its selection here. */
export default class Edit extends Controller {
  static resource = 'Cerise_Catalog::update_attributes';
  static methods = ['GET', 'POST'];
  static isLogged = false;

  execute(request: HttpRequest): Result {
    return request.isSafe ? redirect(url('catalog/product/index')) : page({ title: __('Update attributes') });
  }
}
