import type { Deps } from '#framework/di';
import { Controller, url, type HttpRequest, type Result } from '#framework/http';
import { page } from '#framework/layout';
import { pictureUrl } from '#modules/Media/Api/pictureUrl';
import { describePage, pathInStores } from '#modules/Theme/Api/head';
import { summaryOf } from '#modules/Theme/Api/richText';
import { currentOffer, currentProduct, shownPictures } from '../../Api/currentPage';
import { ProductViews } from '../../Api/ProductViews';
import { textValue } from '../../Block/textValue';

export default class View extends Controller {
  static inject = { views: ProductViews };
  declare protected readonly deps: Deps<typeof View>;

  async execute(request: HttpRequest): Promise<Result> {
    const view = await this.deps.views.get(request.idParam('id') ?? 0);
    const { product, price, tierPrices, isSaleable } = view;
    const pictures = shownPictures(product);
    const pathById = `catalog/product/view/id/${product.id}`;
    currentProduct.set(view);
    currentOffer.set({ product, price, tierPrices, isSaleable, pictures });
    pathInStores.set(pathById);

    const result = page({ entityHandles: { type: product.typeId, id: product.id, sku: product.sku } });
    const description = textValue(product, 'short_description') || textValue(product, 'description');
    describePage(result.page, {
      type: 'product',
      title: textValue(product, 'meta_title') || product.name,
      description: textValue(product, 'meta_description') || (await summaryOf(description)),
      keywords: textValue(product, 'meta_keyword'),
      url: url(product.urlPath ?? pathById),
      imageUrl: pictures[0] && pictureUrl(pictures[0].file),
    });
    return result;
  }
}
