import type { Deps } from '#framework/di';
import { Controller, url, type HttpRequest, type Result } from '#framework/http';
import { page } from '#framework/layout';
import { pictureUrl } from '#modules/Media/Api/pictureUrl';
import { describePage, pathInStores } from '#modules/Theme/Api/head';
import { summaryOf } from '#modules/Theme/Api/richText';
import { Categories } from '../../Api/Categories';
import { currentCategory } from '../../Api/currentPage';
import { requestedPage } from '../../Api/productList';
import { textValue } from '../../Block/textValue';

export default class View extends Controller {
  static inject = { categories: Categories };
  declare protected readonly deps: Deps<typeof View>;

  async execute(request: HttpRequest): Promise<Result> {
    const category = await this.deps.categories.getVisible(request.idParam('id') ?? 0);
    currentCategory.set(category);
    pathInStores.set(`catalog/category/view/id/${category.id}`);

    const result = page({
      handles: [`catalog_category_view_type_${category.isAnchor ? 'layered' : 'default'}`],
      entityHandles: { id: category.id },
    });
    const image = textValue(category, 'image');
    describePage(result.page, {
      title: textValue(category, 'meta_title') || category.name,
      description:
        textValue(category, 'meta_description') || (await summaryOf(textValue(category, 'description'))),
      keywords: textValue(category, 'meta_keywords'),
      url: url(category.urlPath, { _query: { p: requestedPage() > 1 ? requestedPage() : undefined } }),
      imageUrl: image && pictureUrl(image),
    });
    return result;
  }
}
