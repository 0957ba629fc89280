import { pool, type Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import { ProductViews, type ProductView } from '#modules/Catalog/Api/ProductViews';
import type { ChoiceField, ChoiceSource } from '../Api/ChoiceSource';

/** Call it in the draft's store view. */
export default class ProductChoices {
  static inject = { views: ProductViews, sources: pool<ChoiceSource>() };
  constructor(private readonly deps: Deps<typeof ProductChoices>) {}

  /** Nothing for a product without a page of its own. */
  async view(productId: number): Promise<ProductView | undefined> {
    try {
      return await this.deps.views.get(productId);
    } catch (error) {
      if (error instanceof NotFoundError) return undefined;
      throw error;
    }
  }

  async fields(view: ProductView, keyword: string): Promise<ChoiceField[]> {
    const sources = Object.values(this.deps.sources).filter(Boolean);
    return (await Promise.all(sources.map((source) => source.fields(view, keyword)))).flat();
  }
}
