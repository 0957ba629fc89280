import type { Page } from '#framework/layout';
import type Breadcrumbs from '../Block/Html/Breadcrumbs';

/** @api */
export interface Crumb {
  label: string;
  /** A URL. The last crumb needs none. */
  link?: string;
}

/** Adds to the trail that starts at the home page. Call it from a block's `prepare`. @api */
export function addCrumbs(page: Page, crumbs: readonly Crumb[]): void {
  const breadcrumbs = page.block<Breadcrumbs>('breadcrumbs');
  for (const crumb of crumbs) breadcrumbs?.addCrumb(crumb.link ?? crumb.label, crumb);
}
