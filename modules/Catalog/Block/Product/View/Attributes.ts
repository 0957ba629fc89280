import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { storeLabel } from '#modules/Eav/Api/attribute';
import { Attributes as EavAttributes } from '#modules/Eav/Api/Attributes';
import { currentProduct } from '../../../Api/currentPage';
import { PRODUCT } from '../../../Api/product';
import { shownValue } from '../../../Api/shownValue';

interface Row {
  code: string;
  label: string;
  value: string;
  /** Whether the value is sanitised HTML and not plain text. */
  isHtml: boolean;
}

/** The product's values of the attributes that are visible on the storefront. */
export default class Attributes extends Block {
  static template = 'Cerise_Catalog::product/view/attributes';
  static inject = { attributes: EavAttributes };
  declare protected readonly deps: Deps<typeof Attributes>;

  async load(): Promise<{ rows: Row[] }> {
    const values = currentProduct.get().product.attributes;
    const rows: Row[] = [];
    for (const attribute of await this.deps.attributes.list(PRODUCT)) {
      const { code, input, isVisibleOnFront } = attribute;
      const value = isVisibleOnFront ? await shownValue(attribute, values[code] ?? null) : '';
      if (value) rows.push({ code, label: storeLabel(attribute), value, isHtml: input === 'texteditor' });
    }
    return { rows };
  }
}
