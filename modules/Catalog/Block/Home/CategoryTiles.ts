import type { Deps } from '#framework/di';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { Block } from '#framework/layout';
import { Categories, type CategoryNode } from '../../Api/Categories';
import { ProductListing } from '../../Api/ProductListing';
import { textValue } from '../textValue';

const MAX_TILES = 4;
const MAX_CHOSEN_TILES = 6;

interface Tile {
  name: string;
  url: string;
  file: string | undefined;
}

/** The `category_ids`, or else the menu's first categories, each with its own picture or its first product's. */
export default class CategoryTiles extends Block {
  static template = 'Cerise_Catalog::home/category-tiles';
  static inject = { categories: Categories, listing: ProductListing };
  declare protected readonly deps: Deps<typeof CategoryTiles>;

  async load(): Promise<{ title: string; tiles: Tile[] }> {
    const nodes = await (this.arguments['category_ids'] ? this.chosenNodes() : this.menuNodes());
    const tiles = await Promise.all(nodes.map((node) => this.tileOf(node)));
    return { title: String(this.arguments['title'] || __('Shop by category')), tiles };
  }

  private async menuNodes(): Promise<CategoryNode[]> {
    const menu = await this.deps.categories.menu();
    return (menu.length === 1 ? (menu[0]?.children ?? []) : menu).slice(0, MAX_TILES);
  }

  private async chosenNodes(): Promise<CategoryNode[]> {
    const ids = new Set(String(this.arguments['category_ids']).split(',').map(Number));
    const trails = await Promise.all([...ids].map((id) => this.deps.categories.breadcrumbs(id)));
    return trails.flatMap((trail) => trail.slice(-1)).slice(0, MAX_CHOSEN_TILES);
  }

  private async tileOf({ id, name, urlPath }: CategoryNode): Promise<Tile> {
    const own = textValue(await this.deps.categories.get(id), 'image');
    return { name, url: url(urlPath), file: own || (await this.firstProductPicture(id)) };
  }

  private async firstProductPicture(categoryId: number): Promise<string | undefined> {
    const [picture] = await this.deps.listing.pictures(categoryId, 1);
    return picture?.file;
  }
}
