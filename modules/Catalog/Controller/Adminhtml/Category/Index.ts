import type { Deps } from '#framework/di';
import { Controller, forward, type Result } from '#framework/http';
import { Stores } from '#modules/Store/Api/Stores';

export default class Index extends Controller {
  static resource = 'Cerise_Catalog::categories';
  static inject = { stores: Stores };
  declare protected readonly deps: Deps<typeof Index>;

  async execute(): Promise<Result> {
    return forward('catalog/category/edit', { id: (await this.deps.stores.getDefault()).rootCategoryId });
  }
}
