/**
 * One private part of the storefront's cached pages, such as the cart.
 * Add it to the `sectionSourceMap` of `Cerise\Customer\CustomerData\SectionPool` in `etc/frontend/di.xml`.
 * @api
 */
export abstract class SectionSource {
  abstract getSectionData(): object | Promise<object>;
}
