import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

export default class New extends Controller {
  static resource = 'Cerise_Integration::integrations';

  execute(): Result {
    return page({ title: __('New integration'), handles: ['adminhtml_integration_edit'] });
  }
}
