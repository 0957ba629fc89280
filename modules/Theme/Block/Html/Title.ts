import { Block, type Page } from '#framework/layout';

/** The page's main heading: its `page_title` argument, else the title of the document. @api */
export default class Title extends Block {
  static template = 'Cerise_Theme::html/title';
  private page?: Page;

  prepare(page: Page): void {
    this.page = page;
  }

  load(): { title: string } {
    return { title: String(this.arguments['page_title'] ?? this.page?.title ?? '') };
  }
}
