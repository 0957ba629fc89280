import ko, { type Observable, type WritableComputed } from 'knockout';
import $t from 'mage/translate';
import { flatOptions, formatDay, optionLabel, type Option } from '../format';
import Part, { type GridPart } from '../part';
import type { ViewState } from '../provider';

type FilterValue = ViewState['filters'][string];
type Range = { from?: string; to?: string };

interface Field {
  field: string;
  label: string;
  type: string;
  options: Option[];
}

type Control = Field & Record<'value' | 'from' | 'to', WritableComputed<string>>;

/** The panel and its chips. A control applies as soon as it changes. */
export interface Filters extends GridPart {
  fields: Field[];
  controls: Control[];
  isOpen: Observable<boolean>;
  toggle(): void;
  createControl(field: Field): Control;
  /** An empty value removes the filter. */
  setFilter(field: string, value?: FilterValue): void;
  chips(): { field: string; label: string; preview: string }[];
}

function rangePreview({ from, to }: Range, format: (value: string) => string): string {
  if (from && to) return `${format(from)} – ${format(to)}`;
  return from ? $t('from %1', format(from)) : $t('up to %1', format(to ?? ''));
}

function previewOf({ type, options }: Field, value: FilterValue): string {
  if (type.endsWith('Range')) return rangePreview(value as Range, type === 'dateRange' ? formatDay : String);
  return [value]
    .flat()
    .map((entry) => optionLabel(options, entry))
    .join(', ');
}

export default Part.extend<Filters>({
  defaults: { template: 'ui/grid/filters', fields: [], isOpen: false },

  initObservable() {
    this._super();
    this.controls = this.fields.map((field) => this.createControl(field));
    return this.observe('isOpen');
  },

  toggle() {
    this.isOpen(!this.isOpen());
  },

  createControl(field) {
    const applied = (): FilterValue | undefined => this.source.view().filters[field.field];
    const bound = (read: () => string, write: (text: string) => void): WritableComputed<string> =>
      ko.pureComputed({
        read,
        write: (text: string | undefined) => {
          if ((text ?? '').trim() !== read()) write((text ?? '').trim());
        },
      });
    const edge = (name: keyof Range): WritableComputed<string> =>
      bound(
        () => (applied() as Range | undefined)?.[name] ?? '',
        (text) => {
          const range: Range = { ...(applied() as Range), [name]: text || undefined };
          this.setFilter(field.field, range.from || range.to ? range : undefined);
        },
      );
    const value = bound(
      () => (typeof applied() === 'string' ? String(applied()) : ''),
      (text) => this.setFilter(field.field, text),
    );
    const options = flatOptions(field.options).filter((option) => option.value !== '');
    return { ...field, options, value, from: edge('from'), to: edge('to') };
  },

  setFilter(field, value) {
    const { [field]: _earlier, ...others } = this.source.view().filters;
    this.source.update({ filters: value ? { ...others, [field]: value } : others });
  },

  chips() {
    const { filters } = this.source.view();
    return this.controls.flatMap((control) => {
      const value = filters[control.field];
      return value
        ? [{ field: control.field, label: control.label, preview: previewOf(control, value) }]
        : [];
    });
  },
});
