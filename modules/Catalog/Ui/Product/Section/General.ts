import { z } from 'zod';
import type { Deps } from '#framework/di';
import { adminUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import { metaNode, type Meta } from '#framework/ui-component';
import { AttributeSets } from '#modules/Eav/Api/AttributeSets';
import { Stores } from '#modules/Store/Api/Stores';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { parseFields } from '#modules/UiForm/Api/validation';
import { field, REQUIRED } from '../../../Api/formMeta';
import { PRODUCT } from '../../../Api/product';
import { ProductFormSection, type ProductFormState, type ProductSave } from '../../../Api/ProductFormSection';
import CategoryOptions from '../../Category/CategoryOptions';

const ids = z.array(z.coerce.number()).optional();
const SUBMITTED = z.object({ categories: ids, websiteIds: ids });

/** Where a product belongs: its categories, websites and attribute set. */
export default class General extends ProductFormSection {
  static inject = { sets: AttributeSets, stores: Stores, categories: CategoryOptions };
  declare protected readonly deps: Deps<typeof General>;

  override async fields(form: ProductFormState): Promise<Meta> {
    const websites = await this.deps.stores.websites();
    const isOnlyChoice = websites.length === 1 && form.product?.websiteIds.length !== 0;
    const organization = {
      categories: field('searchableSelect', {
        label: __('Categories'),
        multiple: true,
        options: await this.deps.categories.toOptionArray(),
      }),
      websiteIds: field('checkboxset', {
        label: __('Websites'),
        visible: !isOnlyChoice,
        options: websites.map(({ id, name }) => ({ value: id, label: name })),
      }),
      attribute_set_id: field('select', {
        label: __('Attribute Set'),
        component: 'Cerise_Catalog/js/product/attribute-set',
        dataScope: 'product.attribute_set_id',
        options: await this.setOptions(form),
        validation: REQUIRED,
        disabled: form.store.id !== 0,
      }),
      typeLabel: field('text', { label: __('Type') }),
    };
    return { side: metaNode({}, { organization: metaNode({}, organization) }) };
  }

  override async values({ product, set, type }: ProductFormState): Promise<FormRecord> {
    return {
      // Read with the values, so that it is never newer than they are.
      version: product?.version,
      product: { sku: product?.sku ?? '', attribute_set_id: set.id },
      typeLabel: __(type.label),
      categories: product?.categories.map(({ categoryId }) => categoryId) ?? [],
      websiteIds: product?.websiteIds ?? [(await this.deps.stores.getDefault()).websiteId],
    };
  }

  override apply(data: FormRecord, { input }: ProductSave): void {
    const { categories, websiteIds } = parseFields(SUBMITTED, data);
    input.categories = categories?.map((categoryId) => ({ categoryId }));
    input.websiteIds = websiteIds;
  }

  private async setOptions({ product, typeId }: ProductFormState): Promise<object[]> {
    const pageFor = (set: number): string =>
      product
        ? adminUrl('catalog/product/edit', { id: product.id, set })
        : adminUrl('catalog/product/new', { type: typeId, set });
    return (await this.deps.sets.list(PRODUCT)).map(({ id, name }) => ({
      value: id,
      label: name,
      url: pageFor(id),
    }));
  }
}
