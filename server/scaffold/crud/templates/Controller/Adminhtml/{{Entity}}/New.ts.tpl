import { Controller, type Result } from 'cerise-commerce/framework/http';
import { __ } from 'cerise-commerce/framework/i18n';
import { page } from 'cerise-commerce/framework/layout';

export default class New extends Controller {
  static resource = '{{resource}}';

  execute(): Result {
    return page({ title: __('New {{noun}}'), handles: ['{{route}}_{{controller}}_edit'] });
  }
}
