import { __ } from '#framework/i18n';
import type { Meta, UiConfig } from '#framework/ui-component';
import type { Store } from '#modules/Store/Api/Stores';
import { field, REQUIRED } from './formMeta';

/** The fields of a `Titled` row. A store view's form adds its translation. */
export function titleFields(store: Store, label: string): Meta {
  const length = { max_text_length: 255 };
  const title = field('input', { label, validation: { ...REQUIRED, ...length } });
  if (store.id === 0) return { title };
  const storeTitle = field('input', {
    label: __('In %1', store.name),
    dataScope: `storeTitles.store_${store.id}`,
    placeholder: __('The same'),
    validation: length,
  });
  return { title, storeTitle };
}

/** The fields of a `Surcharge`, named `surcharge` and `priceType`. */
export function surchargeFields(priceKey: string, config: UiConfig = {}): Meta {
  const options = [
    { value: 'fixed', label: __('Amount') },
    { value: 'percent', label: __('Percent') },
  ];
  return {
    surcharge: field('number', { label: __('Extra price'), dataScope: priceKey, ...config }),
    priceType: field('select', { label: __('Price type'), options, ...config }),
  };
}

/** A form sends `''` for an empty field, where a product's input leaves the key out. */
export function withoutBlanks<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(withoutBlanks) as Value;
  if (typeof value !== 'object' || value === null) return value;
  const filled = Object.entries(value).filter(([, item]) => item !== '' && item !== null);
  return Object.fromEntries(filled.map(([key, item]) => [key, withoutBlanks(item)])) as Value;
}

/** The address of a value in the product form's data, for a field's `imports`. */
export function formValue(path: string): string {
  return `product_form.product_form_data_source:data.${path}`;
}

/** A `switcherConfig` that shows each target, a registry query, only for the values listed with it. */
export function showing(values: readonly unknown[], targets: Record<string, readonly unknown[]>): UiConfig {
  const rules = values.map((value) => ({
    value,
    actions: Object.entries(targets).map(([target, shownFor]) => ({
      target,
      __disableTmpl: { target: false },
      callback: shownFor.includes(value) ? 'show' : 'hide',
    })),
  }));
  return { enabled: true, rules };
}
