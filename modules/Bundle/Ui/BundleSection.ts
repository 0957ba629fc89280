import { z } from 'zod';
import { __ } from '#framework/i18n';
import type { Meta } from '#framework/ui-component';
import {
  formValue,
  showing,
  surchargeFields,
  titleFields,
  withoutBlanks,
} from '#modules/Catalog/Api/choiceFields';
import { field, REQUIRED, rows, section } from '#modules/Catalog/Api/formMeta';
import {
  ProductFormSection,
  type ProductFormState,
  type ProductSave,
} from '#modules/Catalog/Api/ProductFormSection';
import { productPicker, productRows } from '#modules/Catalog/Api/productPicker';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { parseFields } from '#modules/UiForm/Api/validation';
import { BUNDLE, bundleOf } from '../Api/bundle';
import { PART_TYPES } from '../Model/document';

const OPTION = z.looseObject({ selections: z.array(z.looseObject({})).optional() });
const SUBMITTED = z.object({
  [BUNDLE]: z
    .looseObject({ isFixedPrice: z.boolean().optional(), options: z.array(OPTION).optional() })
    .optional(),
});
const inForm = (name: string): string => `ns = product_form, index = ${name}`;

function selectionFields(): Meta {
  const flag = { additionalClasses: 'catalog-flag-cell' };
  return {
    partQty: field('number', {
      label: __('Quantity'),
      dataScope: 'qty',
      default: '1',
      validation: { ...REQUIRED, 'validate-greater-than-zero': true },
    }),
    ...surchargeFields('extraPrice', { imports: { visible: formValue('bundle.isFixedPrice') } }),
    isDefault: field('checkbox', { label: __('Default'), ...flag }),
    canChangeQty: field('checkbox', { label: __('Editable'), ...flag }),
  };
}

function optionFields({ store }: ProductFormState): Meta {
  const options = [
    { value: 'select', label: __('Dropdown') },
    { value: 'radio', label: __('Radio buttons') },
    { value: 'checkbox', label: __('Checkboxes') },
    { value: 'multi', label: __('Multiple select') },
  ];
  return {
    ...titleFields(store, __('Option title')),
    type: field('select', { label: __('Input type'), options }),
    isRequired: field('checkbox', {
      label: __('Required'),
      default: true,
      additionalClasses: 'catalog-flag',
    }),
    ...productPicker({
      name: 'selections',
      label: __('Add a product'),
      notice: __('"Editable" lets shoppers change the quantity, in a dropdown or radio buttons.'),
      types: PART_TYPES,
      fields: selectionFields(),
    }),
  };
}

export default class BundleSection extends ProductFormSection {
  override appliesTo({ typeId }: ProductFormState): boolean {
    return typeId === BUNDLE;
  }

  override fields(form: ProductFormState): Meta {
    const shownByPriceType = {
      [inForm('price')]: [true],
      [inForm('advanced-pricing')]: [true],
      [inForm('discountPercent')]: [false],
    };
    const list = {
      rowLayout: 'cards',
      additionalClasses: 'catalog-choices',
      columnsHeader: false,
      addButtonLabel: __('Add a bundle option'),
      emptyText: __('An option is one question to the shopper, such as "Mat" or "Extras".'),
    };
    const fields = {
      isFixedPrice: field('checkbox', {
        label: __('Fixed price'),
        notice: __('Off, the bundle costs what its parts cost. On, it has a price of its own.'),
        half: true,
        prefer: 'toggle',
        switcherConfig: showing([true, false], shownByPriceType),
      }),
      discountPercent: field('number', {
        label: __('Discount on the parts'),
        half: true,
        addAfter: '%',
        validation: { 'validate-number-range': '0-100' },
      }),
      options: rows(list, optionFields(form)),
    };
    return { [BUNDLE]: section({ label: __('Bundle items'), sortOrder: 150, dataScope: BUNDLE }, fields) };
  }

  override async values({ product }: ProductFormState): Promise<FormRecord> {
    if (!product) return { product: { price: '0' }, [BUNDLE]: { isFixedPrice: false, options: [] } };
    const { priceType, discountPercent, options } = bundleOf(product);
    const ids = options.flatMap(({ selections }) => selections.map(({ id }) => id));
    const shown = new Map((await productRows(ids)).map((row) => [row.id, row]));
    const withRows = options.map((option) => ({
      ...option,
      selections: option.selections.map((selection) => ({
        ...shown.get(selection.id),
        ...selection,
        extraPrice: selection.price,
      })),
    }));
    return { [BUNDLE]: { isFixedPrice: priceType === 'fixed', discountPercent, options: withRows } };
  }

  override apply(data: FormRecord, { input }: ProductSave): void {
    const bundle = withoutBlanks(parseFields(SUBMITTED, data)[BUNDLE]);
    if (!bundle) return;
    // A picked row's `price` is its product's own, so the surcharge travels under another name.
    const options = bundle.options?.map((option) => ({
      ...option,
      selections: option.selections?.map((row) => ({ ...row, price: row['extraPrice'] })),
    }));
    const priceType = bundle.isFixedPrice ? 'fixed' : 'dynamic';
    input.extensionAttributes[BUNDLE] = { discountPercent: '0', ...bundle, priceType, options };
  }
}
