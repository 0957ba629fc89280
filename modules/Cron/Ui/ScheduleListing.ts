import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class ScheduleListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`cron_schedule`,
      fields: {
        id: { expression: sql`id`, type: 'number' },
        job_code: { expression: sql`job_code`, searchable: true },
        status: { expression: sql`status` },
        scheduled_at: { expression: sql`scheduled_at`, type: 'date' },
        executed_at: { expression: sql`executed_at`, type: 'date' },
        seconds: { expression: sql`round(extract(epoch FROM finished_at - executed_at), 1)`, type: 'number' },
        messages: { expression: sql`messages`, searchable: true },
      },
    };
  }
}
