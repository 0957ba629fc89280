import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { ANY_ADMIN } from '../../../Api/access';

export default class Index extends Controller {
  static resource = ANY_ADMIN;
  static methods = ['GET', 'POST', 'PUT', 'DELETE'];

  execute(): Result {
    return page({ title: __('Access denied'), status: 403 });
  }
}
