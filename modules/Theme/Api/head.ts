import { configValue } from '#framework/config';
import { requestSlot } from '#framework/context';
import { baseUrl } from '#framework/http';
import type { Page } from '#framework/layout';

/** @api */
export function shopName(): string {
  return configValue('general/store_information/name') ?? '';
}

/** A root-relative URL with the store view's origin before it. @api */
export function withOrigin(location: string): string {
  return new URL(location, baseUrl()).href;
}

/** @api */
export interface PageDescription {
  title: string;
  description?: string;
  keywords?: string;
  /** The page's one true address. */
  url: string;
  imageUrl?: string;
  type?: 'website' | 'product' | 'article';
}

/** Sets the title, the meta tags, the canonical link and the Open Graph tags. @api */
export function describePage(page: Page, about: PageDescription): void {
  page.title = about.title;
  page.addLink({ rel: 'canonical', href: withOrigin(about.url) });
  page.setMeta('og:type', about.type ?? 'website');
  page.setMeta('og:title', about.title);
  page.setMeta('og:url', withOrigin(about.url));
  if (about.imageUrl) page.setMeta('og:image', withOrigin(about.imageUrl));
  if (about.keywords) page.setMeta('keywords', about.keywords);
  if (about.description) {
    page.setMeta('description', about.description);
    page.setMeta('og:description', about.description);
  }
}

/** A path that shows the current page in every store view. Without one, switching leads to the home page. @api */
export const pathInStores = requestSlot<string>('path in other store views');
