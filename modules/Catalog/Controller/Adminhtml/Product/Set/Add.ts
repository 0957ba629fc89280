import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

export default class Add extends Controller {
  static resource = 'Cerise_Catalog::sets';

  execute(): Result {
    return page({ title: __('New attribute set'), handles: ['catalog_product_set_edit'] });
  }
}
