import { Block } from '#framework/layout';
import { safeHtml } from '#modules/Theme/Api/richText';
import { currentCategory } from '../../Api/currentPage';
import { textValue } from '../textValue';

export default class Description extends Block {
  static template = 'Cerise_Catalog::category/description';

  async load(): Promise<{ html: string }> {
    return { html: await safeHtml(textValue(currentCategory.get(), 'description')) };
  }
}
