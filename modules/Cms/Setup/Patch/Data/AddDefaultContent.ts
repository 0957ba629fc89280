import type { Deps } from '#framework/di';
import type { DataPatch } from '#framework/setup';
import { CATEGORY } from '#modules/Catalog/Api/Categories';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { UrlRewrites } from '#modules/UrlRewrite/Api/UrlRewrites';
import { Pages } from '../../../Api/Pages';
import { LANDING_PAGE } from '../../../Model/BlockRepository';

const HOME = String.raw`<p>{{widget type="Cerise\Catalog\Block\Home\Hero" heading_tag="h1"}}</p>
<p>{{widget type="Cerise\Catalog\Block\Home\CategoryTiles"}}</p>
<p>{{widget type="Cerise\Catalog\Block\Product\Widget\NewWidget" display_type="all_products" products_count="8"}}</p>`;

const DEFAULT_PAGES = [
  { identifier: 'home', title: 'Home page', content: HOME },
  {
    identifier: 'no-route',
    title: 'Page not found',
    content: '<p>The link may be out of date, or the page may have moved. Try one of these instead.</p>',
  },
];

export default class AddDefaultContent implements DataPatch {
  static inject = { pages: Pages, attributes: Attributes, rewrites: UrlRewrites };
  constructor(private readonly deps: Deps<typeof AddDefaultContent>) {}

  async apply(): Promise<void> {
    const { pages, attributes, rewrites } = this.deps;
    for (const page of DEFAULT_PAGES) {
      // A shop that already uses the address keeps it, and shows the theme's page.
      if ((await rewrites.owners([page.identifier])).length === 0) await pages.save(page);
    }

    await attributes.save({
      entityType: CATEGORY,
      code: LANDING_PAGE,
      label: 'Add CMS Block',
      input: 'select',
      scope: 'store',
      isSystem: true,
      sourceModel: 'Cerise\\Cms\\Ui\\BlockOptions',
      group: 'Content',
    });
  }
}
