import { Block } from '#framework/layout';
import { safeHtml } from '#modules/Theme/Api/richText';
import { currentProduct } from '../../../Api/currentPage';
import { textValue } from '../../textValue';

/** The HTML of the attribute that the `at_code` argument names. */
export default class Description extends Block {
  static template = 'Cerise_Catalog::product/view/attribute';

  async load(): Promise<{ code: string; html: string }> {
    const code = String(this.arguments['at_code'] ?? 'description');
    return { code, html: await safeHtml(textValue(currentProduct.get().product, code)) };
  }
}
