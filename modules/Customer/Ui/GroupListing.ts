import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import { GROUP_FIELDS } from '../Model/Rest/GroupService';

export default class GroupListing extends SqlListingProvider {
  protected source(): ListingSource {
    const members = sql`(SELECT count(*) FROM customer WHERE group_id = customer_group.id)`;
    return {
      from: sql`customer_group`,
      fields: {
        ...GROUP_FIELDS,
        code: { expression: sql`code`, searchable: true },
        members: { expression: members, type: 'number' },
      },
    };
  }
}
