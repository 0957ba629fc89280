import { sql } from '#framework/db';
import { ALL_RESOURCES } from '#modules/Backend/Api/acl';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class RoleListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`admin_role role`,
      fields: {
        id: { expression: sql`role.id`, type: 'number' },
        name: { expression: sql`role.name`, searchable: true },
        has_all: { expression: sql`(${ALL_RESOURCES} = ANY(role.resources))::int`, type: 'number' },
        users: { expression: sql`(SELECT count(*) FROM admin_user WHERE role_id = role.id)`, type: 'number' },
      },
    };
  }
}
