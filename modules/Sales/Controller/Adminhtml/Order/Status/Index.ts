import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

export default class Index extends Controller {
  static resource = 'Cerise_Sales::order_statuses';

  execute(): Result {
    return page({ title: __('Order statuses') });
  }
}
