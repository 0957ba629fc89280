import type { Result } from 'cerise-commerce/framework/http';
import { __ } from 'cerise-commerce/framework/i18n';
import { page } from 'cerise-commerce/framework/layout';
import { AccountController } from 'cerise-commerce/modules/Customer/Api/AccountController';

export default class Index extends AccountController {
  protected serve(): Result {
    return page({ title: __('Contact preferences') });
  }
}
