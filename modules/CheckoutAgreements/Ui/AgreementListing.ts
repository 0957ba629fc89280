import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class AgreementListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`checkout_agreement`,
      fields: {
        id: { expression: sql`id`, type: 'number' },
        name: { expression: sql`name`, searchable: true },
        checkbox_text: { expression: sql`checkbox_text`, searchable: true },
        is_active: { expression: sql`is_active::int`, type: 'number' },
      },
    };
  }
}
