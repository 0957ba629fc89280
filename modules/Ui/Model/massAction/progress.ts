import { query, sql } from '#framework/db';
import type { Message } from '#framework/http';
import { currentAdmin } from '#modules/Backend/Api/access';

export interface JobProgress {
  id: number;
  total: number;
  done: number;
  /** The result, or null while it runs. */
  messages: Message[] | null;
}

/** The current user's mass actions on one listing that run, or whose result is not yet dismissed. */
export async function jobsOf(namespace: string): Promise<JobProgress[]> {
  const { id } = await currentAdmin();
  return query<JobProgress>(sql`
    SELECT id, total, succeeded + failed AS done, messages FROM ui_mass_action
    WHERE user_id = ${id} AND namespace = ${namespace} ORDER BY id`);
}
