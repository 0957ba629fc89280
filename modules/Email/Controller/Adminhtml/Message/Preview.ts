import { NotFoundError } from '#framework/error';
import { baseUrl, Controller, type HttpRequest, type Result } from '#framework/http';
import { requireResource } from '#modules/Backend/Api/access';
import { getMail, htmlOf, storeOf } from '../../../Model/storedMail';

/** The mail as a document that can run nothing and has no access to the admin's origin. */
export default class Preview extends Controller {
  static resource = 'Cerise_Email::messages';

  async execute(request: HttpRequest): Promise<Result> {
    const mail = await getMail(request.idParam('id'));
    if (mail.readResource) await requireResource(mail.readResource);
    const html = htmlOf(mail);
    if (html === undefined) throw new NotFoundError('A confidential mail is erased once it is sent.');

    const policy = [
      'sandbox allow-popups allow-popups-to-escape-sandbox',
      "default-src 'none'",
      "style-src 'unsafe-inline'",
      `img-src 'self' ${new URL(baseUrl(await storeOf(mail))).origin}`,
    ];
    return new Response(html.replace('<head>', '<head><base target="_blank">'), {
      headers: {
        'content-type': 'text/html; charset=utf-8',
        'content-security-policy': policy.join('; '),
        'referrer-policy': 'no-referrer',
      },
    });
  }
}
