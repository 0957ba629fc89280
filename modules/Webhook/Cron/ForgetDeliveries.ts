import { execute, sql } from '#framework/db';

export default class ForgetDeliveries {
  async execute(): Promise<void> {
    await execute(sql`DELETE FROM webhook_delivery WHERE due_at < now() - interval '30 days'`);
  }
}
