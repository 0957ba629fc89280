import { Controller, url, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { signOut } from '../../Api/currentCustomer';
import { succeed } from '../../Api/formState';

export default class Logout extends Controller {
  static methods = ['POST'];

  async execute(): Promise<Result> {
    await signOut();
    return succeed(__('You have signed out.'), url('customer/account/login'));
  }
}
