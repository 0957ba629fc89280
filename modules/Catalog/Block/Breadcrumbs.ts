import type { Deps } from '#framework/di';
import { url } from '#framework/http';
import { Block, type Page } from '#framework/layout';
import { addCrumbs, type Crumb } from '#modules/Theme/Api/breadcrumbs';
import { Categories, type CategoryNode } from '../Api/Categories';
import { currentCategory, currentProduct } from '../Api/currentPage';

/** Gives the page its heading, and a trail that leads to the category or through the product's deepest one. */
export default class Breadcrumbs extends Block {
  static inject = { categories: Categories };
  declare protected readonly deps: Deps<typeof Breadcrumbs>;

  async prepare(page: Page): Promise<void> {
    const product = currentProduct.find()?.product;
    const ids = product ? product.categories.map((link) => link.categoryId) : [currentCategory.get().id];
    const trail = await this.longestTrail(ids);
    const crumbs: Crumb[] = trail.map((node) => ({ label: node.name, link: url(node.urlPath) }));
    addCrumbs(page, product ? [...crumbs, { label: product.name }] : crumbs);

    const heading = page.block('page.main.title');
    if (heading) heading.arguments['page_title'] ??= (product ?? currentCategory.get()).name;
  }

  private async longestTrail(categoryIds: readonly number[]): Promise<CategoryNode[]> {
    let longest: CategoryNode[] = [];
    for (const id of categoryIds) {
      const trail = await this.deps.categories.breadcrumbs(id);
      if (trail.length > longest.length) longest = trail;
    }
    return longest;
  }
}
