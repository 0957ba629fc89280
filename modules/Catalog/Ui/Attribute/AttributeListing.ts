import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import { PRODUCT } from '../../Api/product';

export default class AttributeListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`eav_attribute`,
      where: sql`entity_type = ${PRODUCT}`,
      fields: {
        attribute_id: { expression: sql`id`, type: 'number' },
        frontend_label: { expression: sql`label`, searchable: true },
        attribute_code: { expression: sql`code`, searchable: true },
        frontend_input: { expression: sql`input` },
        scope: { expression: sql`scope` },
        is_required: { expression: sql`is_required::int`, type: 'number' },
        is_system: { expression: sql`is_system::int`, type: 'number' },
      },
    };
  }
}
