import { query, sql } from '#framework/db';
import { __ } from '#framework/i18n';
import { enqueue } from '#framework/jobs';
import { MassAction } from '#modules/Ui/Api/MassAction';
import DeliveryJob from '../../../Model/DeliveryJob';

export default class Resend extends MassAction {
  static resource = 'Cerise_Webhook::webhooks';
  readonly listing = 'webhook_delivery_listing';

  async apply(ids: string[]): Promise<void> {
    const webhooks = await query<{ id: number }>(sql`
      WITH due AS (
        UPDATE webhook_delivery SET status = 'pending', due_at = now() WHERE id = ANY(${ids}::bigint[]) RETURNING webhook_id
      )
      UPDATE webhook SET paused_until = 'epoch' WHERE id IN (SELECT webhook_id FROM due) RETURNING id`);
    for (const { id } of webhooks) await enqueue(DeliveryJob, { webhookId: id });
  }

  override summary(count: number): string {
    return __('%1 message(s) will be sent again.', count);
  }
}
