import { currentStore } from '#framework/context';
import { db, queryOne, sql, transaction } from '#framework/db';
import { FieldError, UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import type { HttpRequest } from '#framework/http';
import { rateLimited } from '#modules/Backend/Api/throttle';
import type { Customer } from '#modules/Customer/Api/Customers';

export const MAX_LENGTHS = { nickname: 60, title: 120, detail: 5000 };

const REVIEWS_PER_VISITOR = 10;

/** Drops what cannot be shown or stored. Only the detail keeps its lines. */
function typed(request: HttpRequest, field: keyof typeof MAX_LENGTHS): string {
  const lines = (request.param(field) ?? '').split(/\r\n?|\n/);
  const text = lines
    .map((line) => line.replace(/[\p{Cc}\p{Surrogate}]/gu, ' '))
    .join(field === 'detail' ? '\n' : ' ')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
  if (text.length > MAX_LENGTHS[field]) {
    throw new FieldError(field, 'Use at most %1 characters.', MAX_LENGTHS[field]);
  }
  return text;
}

async function hasPaidFor(customerId: number, productId: number): Promise<boolean> {
  const item = await queryOne(sql`
    SELECT 1 FROM sales_order sale JOIN sales_order_item item ON item.order_id = sale.id
    WHERE sale.customer_id = ${customerId} AND item.product_id = ${productId} AND item.qty_invoiced > 0 LIMIT 1`);
  return Boolean(item);
}

/** Stores the form's review, to wait for the merchant. @throws UserError */
export async function submitReview(
  request: HttpRequest,
  productId: number,
  customer: Customer | undefined,
): Promise<void> {
  const rating = request.idParam('rating') ?? 0;
  if (rating < 1 || rating > 5) throw new FieldError('rating', 'Choose from one to five stars.');
  const title = typed(request, 'title');
  const detail = typed(request, 'detail');
  const nickname = typed(request, 'nickname');
  if (!detail) throw new FieldError('detail', 'Write a few words about the product.');
  if (!nickname) throw new FieldError('nickname', 'Enter the name to show with your review.');
  await rateLimited({ [`review-from ${request.clientNetwork}`]: REVIEWS_PER_VISITOR });

  const data = {
    productId,
    rating,
    nickname,
    title,
    detail,
    websiteId: currentStore().websiteId,
    customerId: customer?.id,
    isFromBuyer: customer && (await hasPaidFor(customer.id, productId)),
  };
  await transaction(async () => {
    const [review] = await db().review.createManyAndReturn({ data, skipDuplicates: true });
    if (!review) throw new UserError('You have already reviewed this product.');
    await dispatch('review_save_after', { review, isNew: true });
  });
}
