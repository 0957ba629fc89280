import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

export default class Queue extends Controller {
  static resource = 'Cerise_Cron::schedule';

  execute(): Result {
    return page({ title: __('Job queue') });
  }
}
