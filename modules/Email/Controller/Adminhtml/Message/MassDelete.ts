import { db } from '#framework/db';
import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';

export default class MassDelete extends MassAction {
  static resource = 'Cerise_Email::manage';
  readonly listing = 'email_message_listing';

  async apply(ids: string[]): Promise<void> {
    await db().emailMessage.deleteMany({ where: { id: { in: ids.map(Number) } } });
  }

  summary(count: number): string {
    return __('Deleted %1 mail(s).', count);
  }
}
