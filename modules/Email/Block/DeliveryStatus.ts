import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { Authorization } from '#framework/security';
import { Transport } from '../Api/Transport';

export default class DeliveryStatus extends Block {
  static cacheable = false;
  static inject = { authorization: Authorization, transport: Transport };
  declare protected readonly deps: Deps<typeof DeliveryStatus>;

  async load(): Promise<{ isConfigured: boolean; canTest: boolean; troubled: number }> {
    const isConfigured = this.deps.transport.isConfigured();
    const where = { status: { in: ['queued', 'failed'] }, lastError: { not: null } };
    return {
      isConfigured,
      canTest: isConfigured && (await this.deps.authorization.isAllowed('Cerise_Email::manage')),
      troubled: await db().emailMessage.count({ where }),
    };
  }
}
