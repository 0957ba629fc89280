import { query, sql } from '#framework/db';
import type { Customer } from '#modules/Customer/Api/Customers';
import type { PersonalData } from '#modules/Customer/Api/PersonalData';

/** The items are deleted with their customer by the database. */
export default class WishlistData implements PersonalData {
  export(customer: Customer): Promise<unknown> {
    return query(sql`
      SELECT product.sku, options, qty::float8 AS qty, added_at AS "addedAt"
      FROM wishlist_item item JOIN catalog_product product ON product.id = item.product_id
      WHERE customer_id = ${customer.id} ORDER BY item.id`);
  }
}
