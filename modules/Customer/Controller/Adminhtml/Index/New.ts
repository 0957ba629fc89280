import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

export default class New extends Controller {
  static resource = 'Cerise_Customer::manage';

  execute(): Result {
    return page({ title: __('New customer'), handles: ['customer_index_edit'] });
  }
}
