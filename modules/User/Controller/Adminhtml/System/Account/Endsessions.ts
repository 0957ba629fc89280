import { addMessage, Controller, redirect, url, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { ANY_ADMIN, currentAdmin } from '#modules/Backend/Api/access';
import { carryAdminSessionOver } from '#modules/Backend/Api/adminSession';
import { endSessions } from '../../../../Model/users';

export default class Endsessions extends Controller {
  static resource = ANY_ADMIN;
  static methods = ['POST'];

  async execute(): Promise<Result> {
    const { id } = await currentAdmin();
    await carryAdminSessionOver(await endSessions(id));
    await addMessage('success', __('You are signed out everywhere else.'));
    return redirect(url('*/*/index'), 303);
  }
}
