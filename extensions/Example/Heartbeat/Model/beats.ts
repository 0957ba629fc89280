import { execute, query, sql } from 'cerise-commerce/framework/db';

export interface Beats {
  source: 'cron' | 'start';
  count: number;
  minutesAgo: number;
}

export async function recordBeat(source: Beats['source']): Promise<void> {
  await execute(sql`
    INSERT INTO example_heartbeat (source) VALUES (${source})
    ON CONFLICT (source) DO UPDATE SET count = example_heartbeat.count + 1, last_at = now()`);
}

export function readBeats(): Promise<Beats[]> {
  return query(sql`
    SELECT source, count, floor(extract(epoch FROM now() - last_at) / 60)::int AS "minutesAgo"
    FROM example_heartbeat ORDER BY source`);
}
