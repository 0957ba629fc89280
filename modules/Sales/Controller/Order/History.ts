import type { Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { AccountController } from '#modules/Customer/Api/AccountController';

export default class History extends AccountController {
  protected serve(): Result {
    return page({ title: __('My orders') });
  }
}
