import { sql } from 'cerise-commerce/framework/db';
import type { Deps } from 'cerise-commerce/framework/di';
import { PRODUCT } from 'cerise-commerce/modules/Catalog/Api/product';
import { ProductTypes } from 'cerise-commerce/modules/Catalog/Api/ProductTypes';
import { Attributes } from 'cerise-commerce/modules/Eav/Api/Attributes';
import { EntityValues } from 'cerise-commerce/modules/Eav/Api/EntityValues';
import { stockDefaults } from 'cerise-commerce/modules/Inventory/Api/stockRules';
import type { ListingSource } from 'cerise-commerce/modules/Ui/Api/SqlListingProvider';

/** The products that have a quantity of their own. A configurable product, for one, has none. */
export default class CountedProducts {
  static inject = { attributes: Attributes, values: EntityValues, types: ProductTypes };
  constructor(private readonly deps: Deps<typeof CountedProducts>) {}

  async source(): Promise<Required<Omit<ListingSource, 'search'>>> {
    const { attributes, values, types } = this.deps;
    const name = values.expression(await attributes.get(PRODUCT, 'name'), sql`product.id`);
    const countedTypes = types.ids().filter((id) => !types.get(id).isComposite);
    return {
      from: sql`catalog_product product JOIN inventory_stock_item stock ON stock.product_id = product.id`,
      where: sql`product.type_id = ANY(${countedTypes})
        AND coalesce(stock.manage_stock, ${stockDefaults().manageStock})`,
      fields: {
        id: { expression: sql`product.id`, type: 'number' },
        sku: { expression: sql`product.sku`, searchable: true },
        name: { expression: name, searchable: true },
        qty: { expression: sql`trim_scale(stock.qty)`, type: 'number' },
      },
    };
  }
}
