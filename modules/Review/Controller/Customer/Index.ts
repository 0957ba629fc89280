import type { Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { AccountController } from '#modules/Customer/Api/AccountController';
import { assertReviewsOn } from '../../Model/reviewedProduct';

export default class Index extends AccountController {
  protected serve(): Result {
    assertReviewsOn();
    return page({ title: __('Your reviews') });
  }
}
