import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

export default class Low extends Controller {
  static resource = 'Cerise_Catalog::products';

  execute(): Result {
    return page({ title: __('Low stock') });
  }
}
