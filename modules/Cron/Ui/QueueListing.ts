import { sql } from '#framework/db';
import { queuedJobs } from '#framework/jobs';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class QueueListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`(${queuedJobs}) job`,
      fields: {
        id: { expression: sql`id`, type: 'number' },
        class_name: { expression: sql`class_name`, searchable: true },
        status: { expression: sql`status` },
        run_at: { expression: sql`run_at`, type: 'date' },
        attempts: { expression: sql`attempts`, type: 'number' },
        last_error: { expression: sql`last_error`, searchable: true },
      },
    };
  }
}
