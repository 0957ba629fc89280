import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import type { Meta } from '#framework/ui-component';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { Categories, CATEGORY } from '../../Api/Categories';
import { section } from '../../Api/formMeta';
import { productPicker, productRows } from '../../Api/productPicker';
import AttributeFields, { type EditedValues } from '../Form/AttributeFields';
import { editedStore } from '../Form/editedStore';
import { categoryGroups, editableCategory } from './categoryGroups';

const OPEN_GROUPS = ['general', 'content'];

export default class CategoryForm extends FormDataProvider {
  static override inject = {
    ...FormDataProvider.inject,
    categories: Categories,
    attributes: Attributes,
    values: EntityValues,
    fields: AttributeFields,
  };
  declare protected readonly deps: Deps<typeof CategoryForm>;

  protected async load(id: number): Promise<FormRecord> {
    const { version } = await editableCategory(id);
    const productIdsWhenRead = (await this.deps.categories.products(id)).map(({ productId }) => productId);
    return {
      ...(await this.defaults()),
      version,
      products: await productRows(productIdsWhenRead),
      productIdsWhenRead,
    };
  }

  protected override async defaults(): Promise<FormRecord> {
    return {
      category: this.deps.fields.values(await this.deps.attributes.list(CATEGORY), await this.edited()),
    };
  }

  override async getMeta(): Promise<Meta> {
    const edited = await this.edited();
    const meta: Meta = {};
    for (const { key, name, sortOrder, attributes } of await categoryGroups()) {
      const fields: Meta = {};
      for (const attribute of attributes) {
        const { code } = attribute;
        const anchor = code === 'is_anchor' && {
          notice: __('Also lists the products of its subcategories.'),
        };
        fields[code] = await this.deps.fields.field(attribute, edited, {
          dataScope: `category.${code}`,
          ...anchor,
        });
      }
      meta[key] = section({ label: __(name), sortOrder, collapsible: !OPEN_GROUPS.includes(key) }, fields);
    }
    const picker = productPicker({
      name: 'products',
      label: __('Add a product'),
      rows: { movesToTop: true },
    });
    const notice = __('Shoppers see them in this order when they sort by position.');
    return { ...meta, assign_products: section({ label: __('Products'), sortOrder: 250, notice }, picker) };
  }

  private async edited(): Promise<EditedValues> {
    const id = this.recordId;
    const values = id === undefined ? undefined : (await this.deps.values.readScopes(CATEGORY, [id])).get(id);
    return { values, store: await editedStore(this) };
  }
}
