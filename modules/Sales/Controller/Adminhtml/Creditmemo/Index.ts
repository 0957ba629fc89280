import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

export default class Index extends Controller {
  static resource = 'Cerise_Sales::sales_creditmemo';

  execute(): Result {
    return page({ title: __('Credit memos') });
  }
}
