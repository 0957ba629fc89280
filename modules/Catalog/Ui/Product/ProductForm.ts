import { ADMIN_STORE, withStore } from '#framework/context';
import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { FormDataProvider } from '#modules/UiForm/Api/FormDataProvider';
import { PRODUCT } from '../../Api/product';
import type { ProductFormProvider, ProductFormState } from '../../Api/ProductFormSection';
import { Products } from '../../Api/Products';
import { ProductTypes } from '../../Api/ProductTypes';
import { editedStore, idFrom } from '../Form/editedStore';
import { productSet } from '../Set/productSet';

/** Its modifiers supply all fields and values but the version. */
export default class ProductForm extends FormDataProvider implements ProductFormProvider {
  static override inject = {
    ...FormDataProvider.inject,
    products: Products,
    types: ProductTypes,
    values: EntityValues,
  };
  declare protected readonly deps: Deps<typeof ProductForm>;

  private opened?: Promise<ProductFormState>;

  state(): Promise<ProductFormState> {
    return (this.opened ??= this.open());
  }

  protected async load(id: number): Promise<object | null> {
    return db().catalogProduct.findUnique({ where: { id }, select: { version: true } });
  }

  private async open(): Promise<ProductFormState> {
    const { products, types, values } = this.deps;
    const id = this.recordId;
    const product = id === undefined ? undefined : await withStore(ADMIN_STORE, () => products.getById(id));
    const typeId = product?.typeId ?? String(this.params['type'] ?? 'simple');
    const setId = idFrom(this.params['set']) ?? product?.attributeSetId;
    const set = await productSet(setId);
    return {
      product,
      values: product && (await values.readScopes(PRODUCT, [product.id])).get(product.id),
      typeId,
      type: types.get(typeId),
      set,
      store: await editedStore(this),
    };
  }
}
