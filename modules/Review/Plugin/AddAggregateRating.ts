import { currentProduct } from '#modules/Catalog/Api/currentPage';
import { ratings } from '../Model/ratings';

export default class AddAggregateRating {
  async afterLoad(_subject: unknown, loaded: { data: object }): Promise<{ data: object }> {
    const rating = (await ratings()).get(currentProduct.get().product.id);
    if (!rating) return loaded;
    const aggregateRating = {
      '@type': 'AggregateRating',
      ratingValue: rating.average,
      reviewCount: rating.count,
    };
    return { ...loaded, data: { ...loaded.data, aggregateRating } };
  }
}
