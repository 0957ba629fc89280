import { Controller, type Result } from 'cerise-commerce/framework/http';
import { __ } from 'cerise-commerce/framework/i18n';
import { page } from 'cerise-commerce/framework/layout';

export default class Index extends Controller {
  execute(): Result {
    return page({ title: __('Playground') });
  }
}
