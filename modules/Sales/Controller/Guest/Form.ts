import { Controller, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';

export default class Form extends Controller {
  execute(): Result {
    return page({ title: __('Find your order') });
  }
}
