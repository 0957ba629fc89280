import { currentStore } from '#framework/context';
import type { Deps } from '#framework/di';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { Block } from '#framework/layout';
import { Stores } from '#modules/Store/Api/Stores';
import { summaryOf } from '#modules/Theme/Api/richText';
import { Categories } from '../../Api/Categories';
import { ProductListing } from '../../Api/ProductListing';
import { newestProducts } from '../Product/NewProduct';
import { textValue } from '../textValue';

const MAX_LINKS = 2;
const MAX_TEXT_LENGTH = 240;

interface HeroData {
  heading: string;
  text: string;
  links: { label: string; url: string }[];
  /** One wide picture, or two upright ones. */
  files: string[];
}

/** Made of the root category's picture and description, with the newest products' pictures as a fallback. */
export default class Hero extends Block {
  static template = 'Cerise_Catalog::home/hero';
  static inject = { categories: Categories, listing: ProductListing, stores: Stores };
  declare protected readonly deps: Deps<typeof Hero>;

  async load(): Promise<HeroData> {
    const { categories, listing, stores } = this.deps;
    const { items } = await listing.list(newestProducts(2));
    const menu = await categories.menu();
    if (items.length === 0 && menu.length === 0) {
      const text = __('We are filling the shelves. Please come back soon.');
      return { heading: __('Opening soon'), text, links: [], files: [] };
    }
    const root = await categories.get((await stores.get(currentStore().id)).rootCategoryId);
    const image = textValue(root, 'image');
    return {
      heading: String(this.arguments['heading'] ?? ''),
      text: await summaryOf(textValue(root, 'description'), MAX_TEXT_LENGTH),
      links: menu
        .slice(0, MAX_LINKS)
        .map((node) => ({ label: __('Shop %1', node.name), url: url(node.urlPath) })),
      files: image ? [image] : items.flatMap((item) => item.picture?.file ?? []),
    };
  }
}
