import { sql } from 'cerise-commerce/framework/db';
import type { ListingSource } from 'cerise-commerce/modules/Ui/Api/SqlListingProvider';
import { ORDER_TYPE } from '../Model/OrderTypes';

export default class AddTypeToGrid {
  afterSource(_listing: unknown, source: ListingSource): ListingSource {
    const expression = sql`sales_order.extension_attributes ->> ${ORDER_TYPE}::text`;
    return { ...source, fields: { ...source.fields, [ORDER_TYPE]: { expression } } };
  }
}
