import { __ } from '#framework/i18n';
import type { Meta, MetaNode } from '#framework/ui-component';
import { showing, surchargeFields, titleFields, withoutBlanks } from '#modules/Catalog/Api/choiceFields';
import { field, rows, section } from '#modules/Catalog/Api/formMeta';
import {
  ProductFormSection,
  type ProductFormState,
  type ProductSave,
} from '#modules/Catalog/Api/ProductFormSection';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { CUSTOM_OPTIONS, customOptionsOf, SELECT_INPUTS, TYPED_INPUTS } from '../Api/customOptions';
import { MAX_CHARACTERS, takesOptions } from '../Model/document';

const sibling = (name: string): string => `\${ $.parentName }.${name}`;

function chargeFields(): Meta {
  return {
    ...surchargeFields('price'),
    skuSuffix: field('input', {
      label: __('SKU suffix'),
      dataScope: 'sku',
      validation: { max_text_length: 64 },
    }),
  };
}

function typeField(): MetaNode {
  const options = [
    { value: 'field', label: __('Text') },
    { value: 'area', label: __('Text area') },
    { value: 'date', label: __('Date') },
    { value: 'time', label: __('Time') },
    { value: 'date_time', label: __('Date and time') },
    { value: 'drop_down', label: __('Dropdown') },
    { value: 'radio', label: __('Radio buttons') },
    { value: 'checkbox', label: __('Checkboxes') },
    { value: 'multiple', label: __('Multiple select') },
  ];
  const switcherConfig = showing([...TYPED_INPUTS, ...SELECT_INPUTS], {
    ...Object.fromEntries(Object.keys(chargeFields()).map((name) => [sibling(name), TYPED_INPUTS])),
    [sibling('maxCharacters')]: ['field', 'area'],
    [sibling('values')]: SELECT_INPUTS,
  });
  return field('select', { label: __('Input type'), default: 'field', options, switcherConfig });
}

export default class OptionsSection extends ProductFormSection {
  override appliesTo({ typeId }: ProductFormState): boolean {
    return takesOptions(typeId);
  }

  override fields({ store, product }: ProductFormState): Meta {
    const option = {
      ...titleFields(store, __('Option title')),
      type: typeField(),
      isRequired: field('checkbox', { label: __('Required'), additionalClasses: 'catalog-flag' }),
      ...chargeFields(),
      maxCharacters: field('number', {
        label: __('Most characters'),
        validation: { 'validate-digits-range': `0-${MAX_CHARACTERS}` },
      }),
      values: rows(
        { addButtonLabel: __('Add a value') },
        { ...titleFields(store, __('Value')), ...chargeFields() },
      ),
    };
    const list = {
      rowLayout: 'cards',
      additionalClasses: 'catalog-choices',
      columnsHeader: false,
      addButtonLabel: __('Add a custom option'),
      emptyText: __('Ask the shopper for an engraving, a date or a choice that needs no stock of its own.'),
    };
    const card = {
      label: __('Custom options'),
      sortOrder: 8000,
      collapsible: true,
      opened: product !== undefined && customOptionsOf(product).length > 0,
      dataScope: CUSTOM_OPTIONS,
    };
    return { custom_options: section(card, { options: rows(list, option) }) };
  }

  override values({ product }: ProductFormState): FormRecord {
    const options = product ? customOptionsOf(product) : [];
    return {
      [CUSTOM_OPTIONS]: {
        options: options.map((one) => ({ ...one, maxCharacters: one.maxCharacters || '' })),
      },
    };
  }

  override apply(data: FormRecord, { input }: ProductSave): void {
    input.extensionAttributes[CUSTOM_OPTIONS] = withoutBlanks(data[CUSTOM_OPTIONS]);
  }
}
