import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { Authorization } from '#framework/security';
import type { EmailMessage } from '#prisma';
import { senderOf } from '../Api/addresses';
import { Transport } from '../Api/Transport';
import { plainText } from '../Model/content';
import Statuses from '../Model/Source/Statuses';
import { currentMail, htmlOf, storeOf } from '../Model/storedMail';

interface MessageData {
  mail: Omit<EmailMessage, 'html'>;
  from: string;
  statusLabel: string;
  isErased: boolean;
  /** Missing when it is erased, or the user's role may not read it. */
  text?: string;
  canResend: boolean;
}

export default class MessageView extends Block {
  static cacheable = false;
  static inject = { authorization: Authorization, transport: Transport, statuses: Statuses };
  declare protected readonly deps: Deps<typeof MessageView>;

  async load(): Promise<MessageData> {
    const { authorization, transport, statuses } = this.deps;
    const stored = currentMail.get();
    const { html, ...mail } = stored;
    const mayRead = !mail.readResource || (await authorization.isAllowed(mail.readResource));
    const readable = mayRead ? htmlOf(stored) : undefined;
    const mayManage = await authorization.isAllowed('Cerise_Email::manage');
    return {
      mail,
      from: senderOf(mail.sender, await storeOf(stored)).address,
      statusLabel: statuses.toOptionArray().find(({ value }) => value === mail.status)?.label ?? mail.status,
      isErased: html === null,
      text: readable && plainText(readable),
      canResend: mayManage && html !== null && transport.isConfigured(),
    };
  }
}
