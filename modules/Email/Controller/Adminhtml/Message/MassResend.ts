import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';
import ResendMail from '../../../Model/ResendMail';

export default class MassResend extends MassAction {
  static resource = 'Cerise_Email::manage';
  static inject = { resend: ResendMail };
  declare protected readonly deps: Deps<typeof MassResend>;
  readonly listing = 'email_message_listing';

  async apply(ids: string[]): Promise<void> {
    for (const id of ids) await this.deps.resend.execute(Number(id));
  }

  summary(count: number): string {
    return __('Queued %1 mail(s).', count);
  }
}
