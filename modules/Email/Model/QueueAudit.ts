import { findingsOf, type Audit } from '#framework/audit';
import { sql } from '#framework/db';

export default class QueueAudit implements Audit {
  readonly claim = 'Each queued mail has a job that will send it';
  readonly remedy = 'Select it under System > Outgoing mail, and choose Send.';

  findings(): Promise<string[]> {
    return findingsOf(sql`
      SELECT format('Mail %s to %s is queued, but has no job.', id, to_address) AS finding
      FROM email_message mail
      WHERE status = 'queued' AND NOT EXISTS (SELECT FROM graphile_worker.jobs WHERE key = 'email:' || mail.id)
      ORDER BY id`);
  }
}
