import type { Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { AccountController } from '../../Api/AccountController';

export default class New extends AccountController {
  protected serve(): Result {
    return page({ title: __('Add an address'), handles: ['customer_address_form'] });
  }
}
