import { Controller, type HttpRequest, type Result } from '#framework/http';
import { page } from '#framework/layout';
import { currentMail, getMail } from '../../../Model/storedMail';

export default class View extends Controller {
  static resource = 'Cerise_Email::messages';

  async execute(request: HttpRequest): Promise<Result> {
    const mail = await getMail(request.idParam('id'));
    currentMail.set(mail);
    return page({ title: mail.subject });
  }
}
