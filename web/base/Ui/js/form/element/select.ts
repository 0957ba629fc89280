import ko, { type Observable } from 'knockout';
import registry from 'uiRegistry';
import options, { type Option, type RawOption, type RawOptions } from '../options';
import Abstract, { type Field } from './abstract';

/** @api */
export interface Select extends Field {
  options: Observable<RawOption[]>;
  /** The text of an empty first choice. */
  caption: Observable<string>;
  initialOptions: RawOption[];
  /** Hides the options whose `field` differs from the value at the link `target`. */
  filterBy?: { target: string; field: string };
  multiple: boolean;

  getFlatOptions(): Option[];
  getOption(value: unknown): Option | undefined;
  getPreview(): string;
  setOptions(options: RawOptions): this;
  filter(value: unknown): void;
  isSelected(value: unknown): boolean;
  /** Makes this the value, or in a multiple choice adds or removes it. */
  choose(option: Option): void;
}

export default Abstract.extend<Select>({
  defaults: { elementTmpl: 'ui/form/element/select', caption: '', multiple: false },

  initialize() {
    this._super();
    const [query, path = ''] = this.filterBy?.target.split(':') ?? [];
    if (!query) return this;
    registry.get<Field>(query, (target) => {
      const hadChanged = this.hasChanged();
      this.filter(target.get(path));
      if (!hadChanged) this.overload().error('');
      this.setListeners({ [`${query}:${path}`]: 'filter' });
    });
    return this;
  },

  initObservable() {
    this._super();
    this.initialOptions = options.toList(ko.unwrap(this.options));
    this.options = ko.observableArray(this.initialOptions);
    return this.observe('caption');
  },

  normalizeData(value) {
    if (this.multiple) return options.toValues(value);
    if (!options.isSame(value, '')) return value;
    const showsEmpty = this.caption() || this.getOption('');
    return showsEmpty ? '' : (this.getFlatOptions()[0]?.value ?? '');
  },

  getFlatOptions() {
    return options.flatten(this.options());
  },

  getOption(value) {
    return this.getFlatOptions().find((option) => options.isSame(option.value, value));
  },

  getPreview() {
    return this.getOption(this.value())?.label ?? '';
  },

  setOptions(list) {
    this.options(options.toList(list));
    return this;
  },

  filter(value) {
    const field = this.filterBy?.field ?? '';
    const isKept = (option: RawOption): boolean =>
      option.value === '' || !(field in option) || options.isSame(option[field], value);
    this.setOptions(this.initialOptions.filter(isKept));
    const offered = [this.value()].flat().filter((chosen) => this.getOption(chosen));
    this.value(this.normalizeData(this.multiple ? offered : offered[0]));
    this.error('');
  },

  isSelected(value) {
    const chosen = this.multiple ? options.toValues(this.value()) : [this.value()];
    return chosen.some((own) => options.isSame(own, value));
  },

  choose({ value }) {
    if (this.multiple) {
      const others = options.toValues(this.value()).filter((own) => !options.isSame(own, value));
      this.value(this.isSelected(value) ? others : [...others, value]);
    } else {
      this.value(value);
    }
    this.userChanges();
  },
});
