import {
  addMessage,
  Controller,
  redirect,
  refererUrl,
  url,
  type HttpRequest,
  type Result,
} from '#framework/http';
import { __ } from '#framework/i18n';
import { availableCurrencies } from '../../Api/currency';

const ONE_YEAR = 365 * 24 * 3600;

export default class Switch extends Controller {
  static methods = ['GET', 'POST'];

  async execute(request: HttpRequest): Promise<Result> {
    const code = request.param('currency') ?? '';
    if ((await availableCurrencies()).includes(code)) {
      request.setCookie('currency', code, { maxAge: ONE_YEAR, httpOnly: false });
    } else {
      await addMessage('error', __('This shop does not show prices in that currency.'));
    }
    return redirect(refererUrl() ?? url(''));
  }
}
