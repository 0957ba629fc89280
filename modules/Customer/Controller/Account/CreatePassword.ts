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
import { page } from '#framework/layout';
import { ownerOfToken } from '../../Model/tokens';

export const RESET_TOKEN_KEY = 'password_reset_token';

export default class CreatePassword extends Controller {
  async execute(request: HttpRequest): Promise<Result> {
    const visitor = await session();
    const fromLink = request.param('token');
    if (!(await ownerOfToken(fromLink ?? visitor.get<string>(RESET_TOKEN_KEY) ?? '', 'reset'))) {
      await addMessage('error', __('This link has expired or has been used. Ask for a new one.'));
      return redirect(url('customer/account/forgotpassword'));
    }
    if (!fromLink) return page({ title: __('Choose a new password') });

    // The token leaves the address before any script on the page can read it.
    visitor.set(RESET_TOKEN_KEY, fromLink);
    return redirect(url('customer/account/createPassword'));
  }
}
