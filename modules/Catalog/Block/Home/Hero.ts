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
const COMPLETE_URL = /^(https?:|mailto:|tel:|\/|#)/;

interface HeroContent {
  heading: string;
  text: string;
  links: { label: string; url: string }[];
  /** One wide picture, or two upright ones. */
  files: string[];
}

/**
 * Shows the arguments `heading`, `text`, `image`, `button_text`, `button_url`, `button2_text` and `button2_url`.
 * Unless `source` is `own`, the catalog supplies whatever they leave out.
 * @api
 */
export default class Hero extends Block {
  static template = 'Cerise_Catalog::home/hero';
  static inject = { categories: Categories, listing: ProductListing, stores: Stores };
  declare protected readonly deps: Deps<typeof Hero>;

  async load(): Promise<HeroContent & { headingTag: 'h1' | 'h2' }> {
    const given = this.arguments as Record<string, string | undefined>;
    const fallback = given['source'] === 'own' ? undefined : await this.fromCatalog();
    const links = ['button', 'button2'].flatMap((name) => {
      const [label, target = ''] = [given[`${name}_text`], given[`${name}_url`]];
      return label ? [{ label, url: COMPLETE_URL.test(target) ? target : url('') + target }] : [];
    });

    return {
      headingTag: given['heading_tag'] === 'h2' ? 'h2' : 'h1',
      heading: given['heading'] || (fallback?.heading ?? ''),
      text: given['text'] || (fallback?.text ?? ''),
      links: links.length > 0 ? links : (fallback?.links ?? []),
      files: given['image'] ? [given['image']] : (fallback?.files ?? []),
    };
  }

  /** The root category's picture and description, with the newest products' pictures as a fallback. */
  private async fromCatalog(): Promise<HeroContent> {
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
      heading: __('Discover the new collection'),
      text: await summaryOf(textValue(root, 'description'), MAX_TEXT_LENGTH),
      links: menu
        .slice(0, MAX_LINKS)
        .map((node) => ({ label: __('Shop %1', node.name), url: url(node.urlPath) })),
      files: image ? [image] : items.flatMap((item) => item.picture?.file ?? []),
    };
  }
}
