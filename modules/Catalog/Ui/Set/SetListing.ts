import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import { PRODUCT } from '../../Api/product';

export default class SetListing extends SqlListingProvider {
  protected source(): ListingSource {
    const attributes = sql`(SELECT count(*) FROM eav_entity_attribute WHERE set_id = sets.id)`;
    const products = sql`(SELECT count(*) FROM catalog_product WHERE attribute_set_id = sets.id)`;
    return {
      from: sql`eav_attribute_set sets`,
      where: sql`entity_type = ${PRODUCT}`,
      fields: {
        id: { expression: sql`sets.id`, type: 'number' },
        name: { expression: sql`sets.name`, searchable: true },
        attributes: { expression: attributes, type: 'number' },
        products: { expression: products, type: 'number' },
      },
    };
  }
}
