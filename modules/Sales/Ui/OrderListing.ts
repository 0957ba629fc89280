import { sql, type Sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import { ORDER_FIELDS } from '../Model/orderFields';

export function nameIn(address: Sql): Sql {
  return sql`(${address} ->> 'firstname') || ' ' || (${address} ->> 'lastname')`;
}

/** An `afterSource` plugin adds a field to the order grid. @api */
export default class OrderListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`sales_order`,
      fields: {
        ...ORDER_FIELDS,
        increment_id: { expression: sql`increment_id`, searchable: true },
        customer_email: { expression: sql`customer_email`, searchable: true },
        billing_name: { expression: nameIn(sql`billing_address`), searchable: true },
        shipping_name: { expression: nameIn(sql`shipping_address`), searchable: true },
        store_name: { expression: sql`store_name` },
        payment_title: { expression: sql`payment_title` },
        shipping_information: { expression: sql`shipping_description` },
        total_qty_ordered: { expression: sql`trim_scale(total_qty_ordered)`, type: 'number' },
      },
    };
  }
}
