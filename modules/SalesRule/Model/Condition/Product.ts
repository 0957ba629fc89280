import type { Deps } from '#framework/di';
import type { Condition, ConditionType, OfferedField, Test } from '#modules/Rule/Api/condition';
import { ProductConditions } from '#modules/Rule/Api/ProductConditions';
import type { ItemSubject } from '../../Api/ItemConditions';

/** Offers every product condition, an extension's too, for a line's product. */
export default class Product implements ConditionType<ItemSubject> {
  static inject = { products: ProductConditions };
  constructor(private readonly deps: Deps<typeof Product>) {}

  fields(): Promise<OfferedField[]> {
    return this.deps.products.describe();
  }

  async compile(condition: Condition, { type }: OfferedField): Promise<Test<ItemSubject>> {
    const test = await this.deps.products.compile({ ...condition, type });
    return ({ family }) => test(family);
  }
}
