import { Controller, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

export default class Edit extends Controller {
  static resource = 'Cerise_Sales::order_statuses';

  execute(request: HttpRequest): Result {
    return page({ title: request.param('id') ? __('Edit Order Status') : __('New Order Status') });
  }
}
