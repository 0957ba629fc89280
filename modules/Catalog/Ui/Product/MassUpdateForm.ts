import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import type { Meta } from '#framework/ui-component';
import type { Attribute } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { Stores } from '#modules/Store/Api/Stores';
import { Listings } from '#modules/Ui/Api/Listings';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { field, REQUIRED, section } from '../../Api/formMeta';
import { PRODUCT } from '../../Api/product';
import CategoryOptions from '../Category/CategoryOptions';
import AttributeFields from '../Form/AttributeFields';

/** A field that is left alone until its "Change" box is ticked, which sends 0 as its `use_default`. */
const ON_REQUEST = { service: { template: 'Cerise_Catalog/form/change' }, disabled: true };

export function massAttributes(all: readonly Attribute[]): Attribute[] {
  return all.filter(
    ({ code, input, isVisible, isUnique }) =>
      isVisible &&
      !isUnique &&
      !['name', 'url_key'].includes(code) &&
      !['media_image', 'texteditor'].includes(input),
  );
}

/** Carries the ids of the products that were selected in the listing. */
export default class MassUpdateForm extends FormDataProvider {
  static override inject = {
    ...FormDataProvider.inject,
    attributes: Attributes,
    fields: AttributeFields,
    categories: CategoryOptions,
    stores: Stores,
    listings: Listings,
  };
  declare protected readonly deps: Deps<typeof MassUpdateForm>;

  protected async load(): Promise<undefined> {
    return undefined;
  }

  protected override async defaults(): Promise<FormRecord> {
    const ids = await this.deps.listings.selectedIds('product_listing', this.params);
    return { productIds: ids.join(','), selection: __('%1 product(s)', ids.length) };
  }

  override async getMeta(): Promise<Meta> {
    const store = await this.deps.stores.get(0);
    const attributes: Meta = {};
    for (const attribute of massAttributes(await this.deps.attributes.list(PRODUCT))) {
      const config = { ...ON_REQUEST, half: true, dataScope: `product.${attribute.code}` };
      attributes[attribute.code] = await this.deps.fields.field(attribute, { store }, config);
    }
    return {
      general: section({ label: __('Selection') }, await this.selectionFields()),
      attributes: section({ label: __('Attributes') }, attributes),
      inventory: section(
        { label: __('Inventory') },
        {
          stockQty: field('number', {
            ...ON_REQUEST,
            half: true,
            label: __('Quantity'),
            validation: REQUIRED,
          }),
          isInStock: field('checkbox', {
            ...ON_REQUEST,
            half: true,
            label: __('In stock'),
            prefer: 'toggle',
          }),
        },
      ),
    };
  }

  private async selectionFields(): Promise<Meta> {
    const toOption = ({ id, name }: { id: number; name: string }): object => ({ value: id, label: name });
    return {
      selection: field('text', { label: __('Selected'), half: true }),
      storeId: field('select', {
        label: __('Change attributes in'),
        half: true,
        caption: __('All store views'),
        options: (await this.deps.stores.list()).map(toOption),
      }),
      categoryIds: field('searchableSelect', {
        label: __('Add to categories'),
        half: true,
        multiple: true,
        options: await this.deps.categories.toOptionArray(),
      }),
      websiteIds: field('checkboxset', {
        label: __('Add to websites'),
        half: true,
        options: (await this.deps.stores.websites()).map(toOption),
      }),
    };
  }
}
