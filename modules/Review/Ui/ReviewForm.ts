import { resolve } from '#framework/context';
import { db } from '#framework/db';
import { __ } from '#framework/i18n';
import { Products } from '#modules/Catalog/Api/Products';
import { FormDataProvider } from '#modules/UiForm/Api/FormDataProvider';
import type { Review } from '#prisma';

function authorOf({ customerId, isFromBuyer }: Review): string {
  if (customerId === null) return __('A guest');
  return isFromBuyer ? __('A customer who bought the product') : __('A customer');
}

export default class ReviewForm extends FormDataProvider {
  protected async load(id: number): Promise<object | undefined> {
    const review = await db().review.findUnique({ where: { id } });
    if (!review) return undefined;
    const { name, sku } = await resolve(Products).getById(review.productId);
    return {
      ...review,
      product: `${name} (${sku})`,
      stars: __('%1 out of 5', review.rating),
      author: authorOf(review),
    };
  }
}
