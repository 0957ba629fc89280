import { configFlag } from '#framework/config';
import { resolve } from '#framework/context';
import { NotFoundError } from '#framework/error';
import { url, type HttpRequest } from '#framework/http';
import { currentProduct } from '#modules/Catalog/Api/currentPage';
import type { Product } from '#modules/Catalog/Api/product';
import { ProductViews } from '#modules/Catalog/Api/ProductViews';
import { areReviewsOn } from './ratings';

export function assertReviewsOn(): void {
  if (!areReviewsOn()) throw new NotFoundError('This page does not exist.');
}

export function mayGuestsWrite(): boolean {
  return configFlag('catalog/review/allow_guest');
}

/** Makes the product that the request names the page's subject. @throws NotFoundError */
export async function reviewedProduct(request: HttpRequest): Promise<Product> {
  assertReviewsOn();
  const view = await resolve(ProductViews).get(request.idParam('id') ?? 0);
  currentProduct.set(view);
  return view.product;
}

export function productUrl({ id, urlPath }: Product): string {
  return url(urlPath ?? `catalog/product/view/id/${id}`);
}
