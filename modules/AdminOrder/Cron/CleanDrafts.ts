import { execute, sql } from '#framework/db';

export default class CleanDrafts {
  async execute(): Promise<void> {
    await execute(sql`
      DELETE FROM quote WHERE origin = 'admin' AND is_active AND updated_at < now() - interval '30 days'`);
  }
}
