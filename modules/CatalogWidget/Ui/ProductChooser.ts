import { adminUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import type { Option } from '#framework/layout';
import type { UiConfig } from '#framework/ui-component';
import { productRows } from '#modules/Catalog/Api/productPicker';
import EntityChooser from './EntityChooser';

export async function productOptions(ids: readonly number[]): Promise<Option[]> {
  const rows = ids.length > 0 ? await productRows(ids) : [];
  return rows.map(({ id, name, sku }) => ({ value: id, label: `${name} (${sku})` }));
}

export default class ProductChooser extends EntityChooser {
  protected readonly entity = 'product';

  protected async options(chosen: readonly number[]): Promise<UiConfig> {
    return {
      options: await productOptions(chosen),
      searchOptions: true,
      searchUrl: adminUrl('catalog_widget/product/search'),
      placeholder: __('Search by name or SKU'),
    };
  }
}
