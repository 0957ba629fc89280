import type { Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { AccountController } from '../../Api/AccountController';

export default class Index extends AccountController {
  protected serve(): Result {
    return page({ title: __('Your data') });
  }
}
