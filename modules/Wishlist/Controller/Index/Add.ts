import {
  addMessage,
  Controller,
  redirect,
  session,
  url,
  type HttpRequest,
  type Result,
} from '#framework/http';
import { __ } from '#framework/i18n';
import { signInUrl } from '#modules/Customer/Api/AccountController';
import { findCustomer } from '#modules/Customer/Api/currentCustomer';
import { requestedWish } from '../../Model/requestedWish';
import { assertWishlistOn, saveWish, WAITING_WISH } from '../../Model/wishlist';

export default class Add extends Controller {
  static methods = ['POST'];

  async execute(request: HttpRequest): Promise<Result> {
    assertWishlistOn();
    const customer = await findCustomer();
    const wish = await requestedWish(request);
    if (customer) {
      await saveWish(customer.id, wish);
      return redirect(url('wishlist'));
    }
    (await session()).set(WAITING_WISH, wish);
    await addMessage(
      'notice',
      __('Sign in or create an account, and %1 will be on your wish list.', wish.name),
    );
    return redirect(signInUrl(url('wishlist')));
  }
}
