import { db, query, sql } from '#framework/db';
import type { Customer } from '#modules/Customer/Api/Customers';
import type { PersonalData } from '#modules/Customer/Api/PersonalData';
import { deleteReviews } from './moderation';

export default class ReviewData implements PersonalData {
  export(customer: Customer): Promise<unknown> {
    return query(sql`
      SELECT product.sku, rating, nickname, title, detail, reply, status, review.created_at AS "createdAt"
      FROM review JOIN catalog_product product ON product.id = review.product_id
      WHERE customer_id = ${customer.id} ORDER BY review.id`);
  }

  async erase(customer: Customer): Promise<void> {
    const reviews = await db().review.findMany({ where: { customerId: customer.id }, select: { id: true } });
    await deleteReviews(reviews.map(({ id }) => id));
  }
}
