import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { Products } from '#modules/Catalog/Api/Products';
import { currentCustomer } from '#modules/Customer/Api/currentCustomer';
import type { Review } from '#prisma';
import { productUrl } from '../Model/reviewedProduct';

type OwnReview = Review & { productName: string; productUrl: string | undefined };

export default class CustomerReviews extends Block {
  static template = 'Cerise_Review::customer/list';
  static cacheable = false;
  static inject = { products: Products };
  declare protected readonly deps: Deps<typeof CustomerReviews>;

  async load(): Promise<{ reviews: OwnReview[] }> {
    const where = { customerId: (await currentCustomer()).id };
    const written = await db().review.findMany({ where, orderBy: { id: 'desc' } });
    const products = await this.deps.products.getMany(written.map(({ productId }) => productId));
    const reviews = written.flatMap((review) => {
      const product = products.get(review.productId);
      if (!product) return [];
      return {
        ...review,
        productName: product.name,
        productUrl: product.isEnabled ? productUrl(product) : undefined,
      };
    });
    return { reviews };
  }
}
