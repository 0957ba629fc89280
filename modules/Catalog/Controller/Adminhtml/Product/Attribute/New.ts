import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

export default class New extends Controller {
  static resource = 'Cerise_Catalog::attributes_attributes';

  execute(): Result {
    return page({ title: __('New attribute'), handles: ['catalog_product_attribute_edit'] });
  }
}
