import { withStore } from '#framework/context';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { addMessage, Controller, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { Stores } from '#modules/Store/Api/Stores';
import { isMailAddress, senderOf } from '../../../Api/addresses';
import { Transport } from '../../../Api/Transport';
import { oneLine, plainText, renderMail } from '../../../Model/content';
import { newMessageId } from '../../../Model/storedMail';
import { TEST_MAIL } from '../../../Model/testMail';

/** Goes past the queue, so that the merchant reads the server's answer at once. */
export default class Test extends Controller {
  static resource = 'Cerise_Email::manage';
  static methods = ['POST'];
  static inject = { transport: Transport, stores: Stores };
  declare protected readonly deps: Deps<typeof Test>;

  async execute(request: HttpRequest): Promise<Result> {
    const address = request.param('email')?.trim() ?? '';
    if (!isMailAddress(address)) throw new UserError('"%1" is not an email address.', oneLine(address));
    if (!this.deps.transport.isConfigured()) throw new UserError('Set up a mail server first.');

    const store = await this.deps.stores.getDefault();
    const content = withStore(store, () => renderMail(TEST_MAIL.id, { requestedAt: new Date() }), 'frontend');
    try {
      await this.deps.transport.deliver({
        ...content,
        text: plainText(content.html),
        messageId: newMessageId('general', store),
        from: senderOf('general', store),
        to: { address, name: '' },
        headers: {},
      });
      await addMessage('success', __('The mail server accepted a test mail for %1.', address));
    } catch (error) {
      await addMessage('error', (error as Error).message);
    }
    return redirect(url('*/*/index'), 303);
  }
}
