import { __ } from '#framework/i18n';
import type { Meta } from '#framework/ui-component';
import { withoutBlanks } from '#modules/Catalog/Api/choiceFields';
import { field, section } from '#modules/Catalog/Api/formMeta';
import {
  ProductFormSection,
  type ProductFormState,
  type ProductSave,
} from '#modules/Catalog/Api/ProductFormSection';
import { productPicker, productRows } from '#modules/Catalog/Api/productPicker';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { GROUPED, groupedOf } from '../Api/grouped';
import { ITEM_TYPES } from '../Model/document';

export default class GroupSection extends ProductFormSection {
  override appliesTo({ typeId }: ProductFormState): boolean {
    return typeId === GROUPED;
  }

  override fields(): Meta {
    const defaultQty = field('number', {
      label: __('Default quantity'),
      dataScope: 'qty',
      default: '0',
      validation: { 'validate-zero-or-greater': true },
    });
    const picker = productPicker({
      name: 'items',
      label: __('Add a product'),
      notice: __('A product with required options of its own is not offered in a group.'),
      types: ITEM_TYPES,
      fields: { defaultQty },
    });
    return {
      [GROUPED]: section({ label: __('Grouped products'), sortOrder: 150, dataScope: GROUPED }, picker),
    };
  }

  override async values({ product }: ProductFormState): Promise<FormRecord> {
    const items = product ? groupedOf(product).items : [];
    const rows = await productRows(items.map(({ id }) => id));
    return {
      [GROUPED]: { items: rows.map((row) => ({ ...row, ...items.find(({ id }) => id === row.id) })) },
    };
  }

  override apply(data: FormRecord, { input }: ProductSave): void {
    input.extensionAttributes[GROUPED] = withoutBlanks(data[GROUPED]);
  }
}
