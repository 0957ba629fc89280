import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

export default class Index extends Controller {
  static resource = 'Cerise_Integration::extensions';

  execute(): Result {
    return page({ title: __('API reference') });
  }
}
