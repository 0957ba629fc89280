import { configValue } from '#framework/config';
import { execute, sql } from '#framework/db';

export default class CleanMail {
  async execute(): Promise<void> {
    await execute(sql`
      DELETE FROM email_message
      WHERE status <> 'queued'
        AND created_at < now() - make_interval(days => ${Number(configValue('system/smtp/keep_days'))})`);
  }
}
