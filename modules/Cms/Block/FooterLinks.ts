import { currentStore } from '#framework/context';
import { Block } from '#framework/layout';
import { footerPages } from '../Model/footerPages';
import { pageUrl } from '../Model/specialPages';

export default class FooterLinks extends Block {
  static template = 'Cerise_Cms::footer-links';

  async load(): Promise<{ links: { label: string; url: string }[] }> {
    const pages = await footerPages(currentStore().id);
    return { links: pages.map((page) => ({ label: page.title, url: pageUrl(page) })) };
  }
}
