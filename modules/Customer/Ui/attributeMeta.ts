import { resolve } from '#framework/context';
import { __ } from '#framework/i18n';
import { metaNode, type MetaNode, type UiConfig } from '#framework/ui-component';
import { hasOptions, storeLabel, type Attribute, type InputType } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';

const ELEMENTS: Partial<Record<InputType, UiConfig>> = {
  textarea: { formElement: 'textarea', rows: 3 },
  date: { formElement: 'date' },
  number: { formElement: 'number' },
  boolean: { formElement: 'checkbox', prefer: 'toggle' },
  select: { formElement: 'select' },
  multiselect: { formElement: 'checkboxset' },
};

async function optionsOf(attribute: Attribute): Promise<object[]> {
  return (await resolve(Attributes).choices(attribute)).map(({ value, label }) => ({ value, label }));
}

export async function attributeField(attribute: Attribute): Promise<MetaNode> {
  const { input, isRequired, note } = attribute;
  return metaNode({
    componentType: 'field',
    formElement: 'input',
    ...ELEMENTS[input],
    label: storeLabel(attribute),
    notice: note,
    validation: isRequired && input !== 'boolean' ? { 'required-entry': true } : {},
    ...(hasOptions(attribute) && { options: await optionsOf(attribute), caption: __('Not set') }),
  });
}

export async function attributeColumn(attribute: Attribute): Promise<MetaNode> {
  const choice = hasOptions(attribute) && {
    dataType: 'select',
    filter: 'select',
    options: await optionsOf(attribute),
  };
  const label = storeLabel(attribute);
  return metaNode({
    componentType: 'column',
    label,
    visible: false,
    filter: 'text',
    sortOrder: 200,
    ...choice,
  });
}
