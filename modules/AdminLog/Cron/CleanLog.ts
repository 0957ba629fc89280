import { configValue } from '#framework/config';
import { execute, sql } from '#framework/db';

export default class CleanLog {
  async execute(): Promise<void> {
    const days = Number(configValue('admin/log/days'));
    await execute(sql`DELETE FROM admin_log WHERE created_at < now() - make_interval(days => ${days})`);
  }
}
