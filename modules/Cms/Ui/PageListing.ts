import { sql } from '#framework/db';
import type { ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import ContentListing from './ContentListing';

export default class PageListing extends ContentListing {
  protected override readonly table = 'cms_page';

  protected override source(): ListingSource {
    const source = super.source();
    return { ...source, fields: { ...source.fields, page_layout: { expression: sql`page_layout` } } };
  }
}
