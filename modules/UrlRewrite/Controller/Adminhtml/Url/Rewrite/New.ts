import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

export default class New extends Controller {
  static resource = 'Cerise_UrlRewrite::urlrewrite';

  execute(): Result {
    return page({ title: __('New URL rewrite'), handles: ['adminhtml_url_rewrite_edit'] });
  }
}
