import type { Deps } from '#framework/di';
import { url } from '#framework/http';
import { Block } from '#framework/layout';
import { Categories, type CategoryNode } from '../../Api/Categories';
import { ProductListing } from '../../Api/ProductListing';
import { textValue } from '../textValue';

const MAX_TILES = 4;

interface Tile {
  name: string;
  url: string;
  file: string | undefined;
}

/** The first categories of the menu, each with its own picture or else that of its first product. */
export default class CategoryTiles extends Block {
  static template = 'Cerise_Catalog::home/category-tiles';
  static inject = { categories: Categories, listing: ProductListing };
  declare protected readonly deps: Deps<typeof CategoryTiles>;

  async load(): Promise<{ title: string; tiles: Tile[] }> {
    const menu = await this.deps.categories.menu();
    const nodes = menu.length === 1 ? (menu[0]?.children ?? []) : menu;
    const tiles = await Promise.all(nodes.slice(0, MAX_TILES).map((node) => this.tileOf(node)));
    return { title: String(this.arguments['title'] ?? ''), tiles };
  }

  private async tileOf({ id, name, urlPath }: CategoryNode): Promise<Tile> {
    const own = textValue(await this.deps.categories.get(id), 'image');
    return { name, url: url(urlPath), file: own || (await this.firstProductPicture(id)) };
  }

  private async firstProductPicture(categoryId: number): Promise<string | undefined> {
    const { items } = await this.deps.listing.list({ categoryId, pageSize: 1 });
    return items[0]?.picture?.file;
  }
}
