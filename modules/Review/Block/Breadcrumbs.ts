import { __ } from '#framework/i18n';
import { Block, type Page } from '#framework/layout';
import { currentProduct } from '#modules/Catalog/Api/currentPage';
import { addCrumbs } from '#modules/Theme/Api/breadcrumbs';
import { productUrl } from '../Model/reviewedProduct';

export default class Breadcrumbs extends Block {
  prepare(page: Page): void {
    const { product } = currentProduct.get();
    addCrumbs(page, [{ label: product.name, link: productUrl(product) }, { label: __('Reviews') }]);
  }
}
