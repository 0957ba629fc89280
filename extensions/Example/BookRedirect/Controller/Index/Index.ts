import type { Deps } from 'cerise-commerce/framework/di';
import { NotFoundError } from 'cerise-commerce/framework/error';
import { Controller, redirect, url, type HttpRequest } from 'cerise-commerce/framework/http';
import { Products } from 'cerise-commerce/modules/Catalog/Api/Products';
import { ProductViews } from 'cerise-commerce/modules/Catalog/Api/ProductViews';

export default class Index extends Controller {
  static inject = { products: Products, views: ProductViews };
  declare protected readonly deps: Deps<typeof Index>;

  async execute(request: HttpRequest): Promise<Response> {
    const { id } = await this.deps.products.get(request.param('sku') ?? '');
    // `Products` finds disabled and hidden products too. A view is refused unless shoppers may see it.
    const { product } = await this.deps.views.get(id);
    if (product.urlPath === null) throw new NotFoundError('This product has no page.');
    // Not 301: a browser would remember that for good, and the product's address may change.
    return redirect(url(product.urlPath), 302);
  }
}
