import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

export default class New extends Controller {
  static resource = 'Cerise_CatalogRule::promo_catalog';

  execute(): Result {
    return page({ title: __('New catalog price rule'), handles: ['catalog_rule_promo_catalog_edit'] });
  }
}
