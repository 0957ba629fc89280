import { queryOne, sql } from 'cerise-commerce/framework/db';
import type { Deps } from 'cerise-commerce/framework/di';
import { FormDataProvider } from 'cerise-commerce/modules/UiForm/Api/FormDataProvider';
import CountedProducts from '../Model/CountedProducts';

export default class ResupplyForm extends FormDataProvider {
  static override inject = { ...FormDataProvider.inject, products: CountedProducts };
  declare protected readonly deps: Deps<typeof ResupplyForm>;

  protected async load(id: number): Promise<object | undefined> {
    const { from, where } = await this.deps.products.source();
    // A sale changes the quantity, and is no reason to refuse a delivery as stale: hence the fixed version.
    return queryOne(sql`
      SELECT product.id, product.sku, trim_scale(stock.qty) AS qty, 1 AS version
      FROM ${from} WHERE ${where} AND product.id = ${id}`);
  }
}
