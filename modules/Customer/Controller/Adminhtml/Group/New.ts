import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

export default class New extends Controller {
  static resource = 'Cerise_Customer::group';

  execute(): Result {
    return page({ title: __('New customer group'), handles: ['customer_group_edit'] });
  }
}
