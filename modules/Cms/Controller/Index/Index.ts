import { configValue } from '#framework/config';
import type { Deps } from '#framework/di';
import { Controller, forward, type Result } from '#framework/http';
import { shopName } from '#modules/Theme/Api/head';
import { Pages } from '../../Api/Pages';
import { describedPageResult } from '../../Model/pageResult';
import { chosenIdentifier, HOME_PAGE } from '../../Model/specialPages';

/** The home page. Without an enabled page, the theme's own shows. */
export default class Index extends Controller {
  static inject = { pages: Pages };
  declare protected readonly deps: Deps<typeof Index>;

  async execute(): Promise<Result> {
    const home = await this.deps.pages.findShown(chosenIdentifier(HOME_PAGE));
    if (!home) return forward('theme/index/index');

    const metaTitle = home.metaTitle || configValue('design/head/default_title') || shopName();
    const metaDescription = home.metaDescription || (configValue('design/head/default_description') ?? '');
    return describedPageResult({ ...home, metaTitle, metaDescription }, ['cms_home_content']);
  }
}
