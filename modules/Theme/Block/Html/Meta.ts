import { configValue } from '#framework/config';
import { Block, type Page } from '#framework/layout';
import { shopName } from '../../Api/head';

/** The meta tags of a page that sets none of its own. */
export default class Meta extends Block {
  prepare(page: Page): void {
    const description = configValue('design/head/default_description');
    if (description && !page.metas.has('description')) page.setMeta('description', description);
    page.setMeta('og:site_name', shopName());
  }
}
