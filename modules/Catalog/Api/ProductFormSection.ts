import { Injectable } from '#framework/di';
import { mergeValues, type Meta } from '#framework/ui-component';
import type { AttributeSet } from '#modules/Eav/Api/AttributeSets';
import type { ExtensionValues } from '#modules/Eav/Api/EntityHandlers';
import type { ScopedValues } from '#modules/Eav/Api/EntityValues';
import type { Store } from '#modules/Store/Api/Stores';
import type { DataProvider, ProviderData } from '#modules/Ui/Api/DataProvider';
import type { Modifier } from '#modules/Ui/Api/Modifier';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import type { Product, ProductInput } from './product';
import type { ProductType } from './ProductType';

/** What a product form was opened on. @api */
export interface ProductFormState {
  /** In the default scope. Unset for a new product. */
  product?: Product;
  /** Its attribute values in every scope. */
  values?: ScopedValues;
  typeId: string;
  type: ProductType;
  set: AttributeSet;
  /** Id 0 is the default scope. */
  store: Store;
}

/** The provider of `product_form`, as its modifiers receive it. @api */
export interface ProductFormProvider extends DataProvider {
  state(): Promise<ProductFormState>;
}

/** What a submitted form will save. @api */
export interface ProductSave {
  input: ProductInput & { extensionAttributes: ExtensionValues };
  /** Saved with it, all or none. A refusal of one is shown on the field at the data path `field`. */
  others: { input: ProductInput; field: string }[];
}

/**
 * One part of the product form: its fields, their values and how they are saved. List it in the `modifiers`
 * of `Cerise\Catalog\Ui\DataProvider\Product\Form\Modifier\Pool`.
 * @api
 */
export abstract class ProductFormSection extends Injectable implements Modifier {
  appliesTo(_form: ProductFormState): boolean {
    return true;
  }

  /** Merged into the form's meta. */
  fields(_form: ProductFormState): Meta | Promise<Meta> {
    return {};
  }

  /** Merged into the form's data. */
  values(_form: ProductFormState): FormRecord | Promise<FormRecord> {
    return {};
  }

  /** Adds its part of the submitted data to the save. @throws FieldError */
  apply(_data: FormRecord, _save: ProductSave, _form: ProductFormState): void | Promise<void> {}

  async modifyMeta(meta: Meta, provider: DataProvider): Promise<Meta> {
    const form = await (provider as ProductFormProvider).state();
    return this.appliesTo(form) ? (mergeValues(meta, await this.fields(form)) as Meta) : meta;
  }

  async modifyData(data: ProviderData, provider: DataProvider): Promise<ProviderData> {
    const form = await (provider as ProductFormProvider).state();
    if (!this.appliesTo(form)) return data;
    const values = await this.values(form);
    return Object.fromEntries(
      Object.entries(data).map(([id, record]) => [id, mergeValues(record as FormRecord, values)]),
    );
  }
}
