import { configValue } from '#framework/config';
import { __ } from '#framework/i18n';
import { metaNode, type Meta, type UiConfig } from '#framework/ui-component';
import { ownValues, type Scope } from '../Api/scope';
import { hasOptions, optionFilter, optionsOf, validationOf } from '../Model/fieldRules';
import { everyElement, isField, textOf, type Element, type Field } from '../Model/structure';
import { canInherit, inheritedValue, nameOf, toFormValue } from './formValues';

export const FORM = 'system_config_form';

/** A longer multiple choice gets a search box. */
const MAX_CHECKBOXES = 8;

const FORM_ELEMENTS: Readonly<Record<string, string>> = {
  textarea: 'textarea',
  color: 'colorPicker',
  select: 'select',
  image: 'imageUploader',
};

function plainText(element: Element, tag: string): string {
  return __(textOf(element, tag)).replace(/<\/?[a-z][^>]*>/gi, '');
}

function filterOf(field: Field): UiConfig {
  const filter = optionFilter(field);
  return filter ? { filterBy: { target: `index=${nameOf(filter.key)}:value`, field: filter.property } } : {};
}

async function controlOf(field: Field, scope: Scope): Promise<UiConfig> {
  if (field.isSecret && field.type !== 'textarea') return { formElement: 'password' };
  const formElement = FORM_ELEMENTS[field.type] ?? 'input';
  if (!hasOptions(field)) return { formElement };

  const options = await optionsOf(field);
  if (field.type === 'multiselect') {
    return {
      formElement: options.length > MAX_CHECKBOXES ? 'searchableSelect' : 'checkboxset',
      multiple: true,
      options,
    };
  }
  const isUnset = !configValue(field.path, scope.store) && !options.some(({ value }) => value === '');
  return { formElement, options, caption: isUnset ? __('Not set') : '', ...filterOf(field) };
}

async function fieldConfig(field: Field, scope: Scope, inherits: boolean): Promise<UiConfig> {
  const tooltip = plainText(field, 'tooltip');
  const inheritance = canInherit(field, scope) && {
    service: { template: 'ui/form/element/helper/service' },
    disabled: inherits,
    inheritedValue: toFormValue(field, inheritedValue(field, scope)),
  };
  return {
    componentType: 'field',
    // The rules of a secret would judge its mask here, so they are left to the save.
    validation: field.isSecret ? {} : validationOf(field),
    additionalClasses: textOf(field, 'frontend_class'),
    ...(tooltip && { tooltip: { description: tooltip } }),
    ...inheritance,
    ...(await controlOf(field, scope)),
  };
}

function conditionName({ key }: Element): string {
  return `${nameOf(key)}__depends`;
}

/** An unseen component that tells its element whether every `<depends>` holds. */
function conditionOf({ depends }: Element): UiConfig {
  const conditions = depends.map(({ key, values, isNegative }) => ({
    name: nameOf(key),
    values,
    isNegative,
  }));
  return { componentType: 'container', component: 'Cerise_Config/js/depends', conditions };
}

/** A field in a hidden group must be hidden itself, or the browser would still validate it. */
function passDependsDown(element: Element, outer: Element['depends'] = []): Element {
  const depends = [...outer, ...element.depends];
  return { ...element, depends, children: element.children.map((child) => passDependsDown(child, depends)) };
}

/** The groups and fields of a section, as a form's meta. */
export async function sectionMeta(section: Element, scope: Scope): Promise<Meta> {
  const own = await ownValues(scope);
  const groups = passDependsDown(section).children;
  const metaOf = async (elements: readonly Element[]): Promise<Meta> => {
    const meta: Meta = {};
    for (const [sortOrder, element] of elements.entries()) {
      const specific = isField(element)
        ? await fieldConfig(element, scope, !own.has(element.path))
        : { componentType: 'fieldset' };
      const link = element.depends.length > 0 && {
        imports: { visible: `${FORM}.${FORM}.${conditionName(element)}:isMet` },
      };
      const common = { label: __(element.label), notice: plainText(element, 'comment'), sortOrder };
      meta[nameOf(element.key)] = metaNode(
        { ...common, ...specific, ...link },
        await metaOf(element.children),
      );
    }
    return meta;
  };
  const dependents = everyElement(groups).filter(({ depends }) => depends.length > 0);
  const conditions = dependents.map((element) => [conditionName(element), metaNode(conditionOf(element))]);
  return { ...(await metaOf(groups)), ...Object.fromEntries(conditions) };
}
