import { adminUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import type { SearchHit, SearchProvider } from '#modules/Backend/Api/SearchProvider';
import { productRows } from '../../Api/productPicker';
import { searchProductIds } from '../productSql';

export default class ProductSearch implements SearchProvider {
  readonly resource = 'Cerise_Catalog::products';

  async search(text: string, limit: number): Promise<SearchHit[]> {
    const rows = await productRows(await searchProductIds(text, { limit }));
    return rows.map(({ id, name, sku }) => ({
      type: __('Product'),
      title: name,
      description: sku,
      url: adminUrl('catalog/product/edit', { id }),
    }));
  }
}
