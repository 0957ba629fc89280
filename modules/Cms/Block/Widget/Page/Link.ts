import type { Deps } from '#framework/di';
import { LinkWidget, type LinkTarget } from '#modules/Widget/Api/LinkWidget';
import { Pages } from '../../../Api/Pages';
import { pageUrl } from '../../../Model/specialPages';

export default class Link extends LinkWidget {
  static inject = { pages: Pages };
  declare protected readonly deps: Deps<typeof Link>;

  protected async target(): Promise<LinkTarget | undefined> {
    const page = await this.deps.pages.findShown(String(this.arguments['page_id'] ?? ''));
    return page && { label: page.title, url: pageUrl(page) };
  }
}
