import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { noteChange } from '#modules/Backend/Api/changes';
import { appliesToType } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { InlineEditController } from '#modules/UiForm/Api/InlineEditController';
import { PRODUCT, type Product } from '../../../Api/product';
import { Products } from '../../../Api/Products';
import { ProductTypes } from '../../../Api/ProductTypes';
import { idFrom } from '../../../Ui/Form/editedStore';

const summaryOf = ({ attributes, sku, stock }: Product): object => ({ ...attributes, sku, qty: stock.qty });

export default class InlineEdit extends InlineEditController {
  static override resource = 'Cerise_Catalog::products';
  static inject = { products: Products, types: ProductTypes, attributes: Attributes };
  declare protected readonly deps: Deps<typeof InlineEdit>;

  protected readonly listing: string = 'product_listing';

  protected async save(rowId: string, { sku, qty, ...attributes }: Record<string, string>): Promise<void> {
    const before = await this.deps.products.getById(idFrom(rowId) ?? 0);
    const { id, typeId } = before;
    if (qty && (this.deps.types.get(typeId).isComposite || !before.stock.manageStock)) {
      throw new UserError('%1 has no quantity of its own.', before.sku);
    }
    const price = await this.deps.attributes.get(PRODUCT, 'price');
    if (attributes['price'] && !appliesToType(price, typeId)) {
      throw new UserError('%1 has no price of its own.', before.sku);
    }
    const stock = qty ? { qty: Number(qty) } : undefined;
    const after = await this.deps.products.save({ id, sku: sku ?? before.sku, attributes, stock });
    await noteChange({
      entity: 'product',
      id,
      label: after.sku,
      before: summaryOf(before),
      after: summaryOf(after),
    });
  }
}
