import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

export default class Deliveries extends Controller {
  static resource = 'Cerise_Webhook::webhooks';

  execute(): Result {
    return page({ title: __('Webhook deliveries') });
  }
}
