import { currentStore } from '#framework/context';
import { sql, type Sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { Categories, type CategoryNode } from '#modules/Catalog/Api/Categories';
import { Stores } from '#modules/Store/Api/Stores';
import type { PublicPages } from '#modules/UrlRewrite/Api/PublicPages';

function activeBelow(node: CategoryNode | undefined): number[] {
  const active = node?.children.filter((child) => child.isActive) ?? [];
  return active.flatMap((child) => [child.id, ...activeBelow(child)]);
}

export default class PublicCategories implements PublicPages {
  static inject = { categories: Categories, stores: Stores };
  constructor(private readonly deps: Deps<typeof PublicCategories>) {}

  async select(): Promise<Sql> {
    const { rootCategoryId } = await this.deps.stores.get(currentStore().id);
    const ids = activeBelow((await this.deps.categories.nodes()).get(rootCategoryId));
    return sql`SELECT id, updated_at FROM catalog_category WHERE id = ANY(${ids})`;
  }
}
