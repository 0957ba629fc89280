import { findingsOf, type Audit } from '#framework/audit';
import { sql } from '#framework/db';
import { queuedJobs } from '#framework/jobs';

export default class JobAudit implements Audit {
  readonly claim = 'No job has run out of attempts';
  readonly remedy = 'Mend the cause, then retry it under System > Cron and jobs.';

  findings(): Promise<string[]> {
    return findingsOf(sql`
      SELECT format('Job %s, %s, gave up: %s', id, class_name, last_error) AS finding
      FROM (${queuedJobs}) job WHERE status = 'error' ORDER BY id`);
  }
}
