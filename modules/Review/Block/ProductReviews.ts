import { currentStore } from '#framework/context';
import { db } from '#framework/db';
import { Block } from '#framework/layout';
import { currentProduct } from '#modules/Catalog/Api/currentPage';
import { requestedPage } from '#modules/Catalog/Api/productList';
import type { Rating } from '#modules/Catalog/Api/ProductListing';
import type { Review } from '#prisma';
import { ratings } from '../Model/ratings';

interface ShownReviews {
  productId: number;
  rating: Rating | undefined;
  /** How many reviews gave one star, two stars and so on. */
  starCounts: number[];
  reviews: Review[];
  page: number;
  lastPage: number;
}

/** The current product's approved reviews, newest first. Arguments: `page_size`, and `is_paged` to follow `?p=`. */
export default class ProductReviews extends Block {
  static template = 'Cerise_Review::product/section';

  async load(): Promise<ShownReviews> {
    const productId = currentProduct.get().product.id;
    const rating = (await ratings()).get(productId);
    if (!rating) return { productId, rating, starCounts: [], reviews: [], page: 1, lastPage: 1 };

    const take = Number(this.arguments['page_size'] ?? 3);
    const lastPage = Math.ceil(rating.count / take);
    const page = this.arguments['is_paged'] ? Math.min(requestedPage(), lastPage) : 1;
    const where = { productId, websiteId: currentStore().websiteId, status: 'approved' };
    const [reviews, groups] = await Promise.all([
      db().review.findMany({ where, orderBy: { id: 'desc' }, take, skip: (page - 1) * take }),
      db().review.groupBy({ where, by: ['rating'], _count: true }),
    ]);
    const starCounts = [1, 2, 3, 4, 5].map(
      (stars) => groups.find((group) => group.rating === stars)?._count ?? 0,
    );
    return { productId, rating, starCounts, reviews, page, lastPage };
  }
}
