import { Controller, redirect, session, url, type Result } from '#framework/http';
import { ANY_ADMIN } from '../../../Api/access';
import { discardFormKey } from '../../../Api/formKey';

export default class Logout extends Controller {
  static resource = ANY_ADMIN;
  static methods = ['POST'];
  static isLogged = false;

  async execute(): Promise<Result> {
    await (await session()).destroy();
    discardFormKey();
    return redirect(url('adminhtml/auth/login'), 303);
  }
}
