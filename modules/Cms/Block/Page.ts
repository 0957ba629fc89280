import type { Deps } from '#framework/di';
import { Block, type Page as Document } from '#framework/layout';
import { addCrumbs } from '#modules/Theme/Api/breadcrumbs';
import { Content } from '#modules/Widget/Api/Content';
import { currentCmsPage } from '../Model/pageResult';

/** The current page's content. With `is_plain`, it has no breadcrumb, and its title is no heading. */
export default class Page extends Block {
  static template = 'Cerise_Cms::content';
  static inject = { content: Content };
  declare protected readonly deps: Deps<typeof Page>;

  prepare(document: Document): void {
    const { title, contentHeading } = currentCmsPage.get();
    const isPlain = this.arguments['is_plain'] === true;
    const heading = document.block('page.main.title');
    if (heading) heading.arguments['page_title'] = contentHeading || (isPlain ? '' : title);
    if (!isPlain) addCrumbs(document, [{ label: title }]);
  }

  async load(): Promise<{ html: string; heading: string }> {
    const { id, title, contentHeading, content } = currentCmsPage.get();
    return { html: await this.deps.content.render(content, `page ${id}`), heading: contentHeading || title };
  }
}
