import { configValue } from '#framework/config';
import type { Deps } from '#framework/di';
import { Controller, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { rateLimited } from '#modules/Backend/Api/throttle';
import { submitForm, succeed } from '#modules/Customer/Api/formState';
import { senderOf } from '#modules/Email/Api/addresses';
import { Mailer } from '#modules/Email/Api/Mailer';
import { CONTACT_MAIL } from '../../Api/contactMail';
import { assertEnabled, readMessage } from '../../Model/readMessage';

const MAX_FROM_VISITOR = 5;

export default class Post extends Controller {
  static methods = ['POST'];
  static inject = { mailer: Mailer };
  declare protected readonly deps: Deps<typeof Post>;

  execute(request: HttpRequest): Promise<Result> {
    assertEnabled();
    return submitForm(request, url('contact'), async () => {
      const message = readMessage(request);
      await rateLimited({ [`contact-visitor ${request.clientNetwork}`]: MAX_FROM_VISITOR });
      // No person sees the field `hideit`, so only a robot fills it in.
      if (!request.param('hideit')) {
        await this.deps.mailer.send(CONTACT_MAIL, {
          to: { address: configValue('contact/email/recipient_email') || senderOf('support').address },
          replyTo: { address: message.email, name: message.name },
          props: message,
        });
      }
      return succeed(__('Thank you. We will answer you at %1.', message.email), url('contact'));
    });
  }
}
