import { withStore } from '#framework/context';
import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import { __, currentTimeZone } from '#framework/i18n';
import { isRecord, type MetaNode, type UiConfig } from '#framework/ui-component';
import { baseCurrency } from '#modules/Directory/Api/money';
import { hasOptions, type Attribute, type AttributeValue, type InputType } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { valuesFor, type ScopedValues } from '#modules/Eav/Api/EntityValues';
import type { Store } from '#modules/Store/Api/Stores';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { field, REQUIRED } from '../../Api/formMeta';
import { formPicture, singlePicture } from '../../Api/formPicture';
import type { ValueInput } from '../../Model/valueChanges';

/** An entity's stored values, unset for a new one, and the scope that is being edited. */
export interface EditedValues {
  values?: ScopedValues;
  store: Store;
}

const NOT_NEGATIVE = { 'validate-zero-or-greater': true };

const ELEMENTS: Record<InputType, [element: string, config?: UiConfig]> = {
  text: ['input'],
  textarea: ['textarea', { rows: 3 }],
  texteditor: ['wysiwyg'],
  date: ['date', { half: true }],
  datetime: ['date', { half: true, component: 'Cerise_Catalog/js/form/store-moment', showsTime: true }],
  boolean: ['checkbox', { half: true, prefer: 'toggle' }],
  select: ['select', { half: true }],
  swatch_visual: ['select', { half: true }],
  swatch_text: ['select', { half: true }],
  multiselect: ['searchableSelect', { multiple: true }],
  price: ['price', { half: true, validation: NOT_NEGATIVE }],
  weight: ['number', { half: true, validation: NOT_NEGATIVE }],
  number: ['number', { half: true }],
  media_image: ['imageUploader'],
};

function toForm({ input }: Attribute, value: AttributeValue | undefined): unknown {
  if (input === 'media_image') return typeof value === 'string' ? [formPicture(value)] : [];
  return value ?? '';
}

function fromForm({ input, code, label }: Attribute, value: unknown): unknown {
  if (input !== 'media_image') return value;
  const picture = singlePicture.safeParse(value || []);
  if (!picture.success) throw new FieldError(code, '"%1" must be an uploaded picture.', label);
  return picture.data;
}

function scopeConfig(attribute: Attribute, { values, store }: EditedValues): UiConfig {
  const { code, scope } = attribute;
  if (store.id === 0) return {};
  if (scope === 'global') return { scopeLabel: __('All store views') };
  const own = scope === 'website' ? values?.websites[store.websiteId] : values?.stores[store.id];
  return {
    scopeLabel: scope === 'website' ? __('Website') : __('Store view'),
    service: { template: 'ui/form/element/helper/service' },
    disabled: own?.[code] === undefined,
    inheritedValue: toForm(attribute, values?.default[code]),
  };
}

/** Turns the attributes of products and categories into form fields, and submitted fields into changes. */
export default class AttributeFields {
  static inject = { attributes: Attributes };
  constructor(private readonly deps: Deps<typeof AttributeFields>) {}

  /** Name it after the attribute's code, which "Use default" is sent under. */
  async field(attribute: Attribute, edited: EditedValues, overrides: UiConfig): Promise<MetaNode> {
    const { input, isRequired, isSystem, label, note } = attribute;
    const [element, config = {}] = ELEMENTS[input];
    return field(element, {
      ...config,
      label: isSystem ? __(label) : label,
      notice: note,
      validation: { ...(config['validation'] as object), ...(isRequired && input !== 'boolean' && REQUIRED) },
      ...(await this.inputConfig(attribute, edited.store)),
      ...scopeConfig(attribute, edited),
      ...overrides,
    });
  }

  values(attributes: readonly Attribute[], { values, store }: EditedValues): FormRecord {
    const stored = valuesFor(values, store);
    const valueOf = ({ code, defaultValue }: Attribute): AttributeValue | undefined =>
      values ? stored[code] : defaultValue;
    return Object.fromEntries(
      attributes.map((attribute) => [attribute.code, toForm(attribute, valueOf(attribute))]),
    );
  }

  /** In a store view, only the fields that do not use the default become overrides. */
  changes(
    attributes: readonly Attribute[],
    store: Store,
    submitted: unknown,
    usesDefault: unknown,
  ): ValueInput {
    const shared: FormRecord = {};
    const own: FormRecord = {};
    const useDefault: string[] = [];
    for (const attribute of attributes) {
      const { code } = attribute;
      const isScoped = store.id !== 0 && attribute.scope !== 'global';
      if (isScoped && isRecord(usesDefault) && Number(usesDefault[code]) === 1) useDefault.push(code);
      else if (isRecord(submitted) && submitted[code] !== undefined) {
        (isScoped ? own : shared)[code] = fromForm(attribute, submitted[code]);
      }
    }
    return {
      attributes: shared,
      storeViews: store.id === 0 ? {} : { [store.id]: { attributes: own, useDefault } },
    };
  }

  private async inputConfig(attribute: Attribute, store: Store): Promise<UiConfig> {
    if (attribute.input === 'price') return { currency: baseCurrency(store) };
    if (attribute.input === 'datetime') return { timeZone: withStore(store, currentTimeZone) };
    if (!hasOptions(attribute)) return {};
    const options = (await this.deps.attributes.choices(attribute)).map(({ value, label }) => ({
      value,
      label,
    }));
    const isAlwaysSet = attribute.isRequired && attribute.defaultValue !== null && attribute.isSystem;
    return { options, caption: isAlwaysSet ? '' : __('Not set') };
  }
}
