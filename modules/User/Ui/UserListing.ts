import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class UserListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`admin_user`,
      fields: {
        id: { expression: sql`id`, type: 'number' },
        username: { expression: sql`username`, searchable: true },
        name: { expression: sql`trim(first_name || ' ' || last_name)`, searchable: true },
        email: { expression: sql`email`, searchable: true },
        role_id: { expression: sql`role_id`, type: 'number' },
        is_active: { expression: sql`is_active::int`, type: 'number' },
        two_factor: { expression: sql`(id IN (SELECT user_id FROM admin_two_factor))::int`, type: 'number' },
        signed_in_at: { expression: sql`signed_in_at`, type: 'date' },
      },
    };
  }
}
