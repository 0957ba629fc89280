import type { Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { AccountController } from '#modules/Customer/Api/AccountController';
import { assertWishlistOn } from '../../Model/wishlist';

export default class Index extends AccountController {
  protected serve(): Result {
    assertWishlistOn();
    return page({ title: __('Wish list') });
  }
}
