import type { Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { AccountController } from '#modules/Customer/Api/AccountController';
import { assertEnabled } from '../../Model/requestSubscription';

export default class Index extends AccountController {
  protected serve(): Result {
    assertEnabled();
    return page({ title: __('Newsletter') });
  }
}
