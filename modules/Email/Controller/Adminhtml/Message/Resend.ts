import type { Deps } from '#framework/di';
import { addMessage, Controller, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import ResendMail from '../../../Model/ResendMail';

export default class Resend extends Controller {
  static resource = 'Cerise_Email::manage';
  static methods = ['POST'];
  static inject = { resend: ResendMail };
  declare protected readonly deps: Deps<typeof Resend>;

  async execute(request: HttpRequest): Promise<Result> {
    const id = request.idParam('id');
    await this.deps.resend.execute(id);
    await addMessage('success', __('The mail is queued.'));
    return redirect(url('*/*/view', { id }), 303);
  }
}
