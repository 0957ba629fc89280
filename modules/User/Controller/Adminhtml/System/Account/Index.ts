import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { ANY_ADMIN } from '#modules/Backend/Api/access';

export default class Index extends Controller {
  static resource = ANY_ADMIN;

  execute(): Result {
    return page({ title: __('My account') });
  }
}
