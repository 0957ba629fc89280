import type { Observable } from 'knockout';
import Abstract, { type Field } from './abstract';

/** @api */
export interface Checkbox extends Field {
  checked: Observable<boolean>;
  /** What to store in place of `true` and `false`. */
  valueMap: { true?: unknown; false?: unknown };
  prefer: 'checkbox' | 'toggle';
  isOn(value: unknown): boolean;
  onCheckedChanged(isChecked: boolean): void;
}

export default Abstract.extend<Checkbox>({
  defaults: {
    elementTmpl: 'ui/form/element/checkbox',
    prefer: 'checkbox',
    checked: false,
    valueMap: {},
  },

  initObservable() {
    this._super();
    return this.observe('checked');
  },

  setInitialValue() {
    this._super();
    this.checked(this.isOn(this.value()));
    this.checked.subscribe((isChecked) => this.onCheckedChanged(isChecked));
    return this;
  },

  getInitialValue() {
    const isUnset = (this.value() ?? this.default) === '';
    return isUnset && this.checked() ? (this.valueMap.true ?? true) : this._super();
  },

  normalizeData(value) {
    return this.isOn(value) ? (this.valueMap.true ?? true) : (this.valueMap.false ?? false);
  },

  isOn(value) {
    if (typeof value === 'boolean' && typeof this.valueMap.true !== 'boolean') return value;
    if (this.valueMap.true === undefined) return ['1', 'true'].includes(String(value));
    return String(value) === String(this.valueMap.true);
  },

  onUpdate() {
    this.checked(this.isOn(this.value()));
    this._super();
  },

  onCheckedChanged(isChecked) {
    if (isChecked === this.isOn(this.value())) return;
    this.value(isChecked ? (this.valueMap.true ?? true) : (this.valueMap.false ?? false));
  },
});
