import type { Observable } from 'knockout';
import utils from 'mageUtils';
import Element, { type UiElement } from 'uiElement';
import layout from 'uiLayout';
import standard from 'Cerise_Ui/js/lib/validation/standard';
import validator from 'Cerise_Ui/js/lib/validation/validator';
import classNames, { type ClassNames } from '../class-names';

/** One value of a form, linked to its `dataScope` in the provider. @api */
export interface Field<Value = unknown> extends UiElement {
  value: Observable<Value>;
  label: string;
  error: Observable<string>;
  warn: Observable<string>;
  notice: Observable<string>;
  visible: Observable<boolean>;
  disabled: Observable<boolean>;
  focused: Observable<boolean>;
  required: Observable<boolean>;
  isUseDefault: Observable<boolean>;
  initialValue: Value;
  default: Value;
  /** What the field shows while it uses the value of the scope above. */
  inheritedValue?: Value;
  validation: Record<string, unknown>;
  validationParams?: unknown;
  additionalClasses: ClassNames;
  /** Gives the field a "Use default" checkbox, which is ticked at the start if the field is disabled. */
  service?: { template?: string };
  switcherConfig: { enabled?: boolean };
  elementTmpl: string;
  valueChangedByUser: boolean;
  uid: string;
  noticeId: string;
  errorId: string;
  inputName: string;

  setInitialValue(): this;
  getInitialValue(): Value;
  /** Turns what the provider holds into what the control can show. */
  normalizeData(value: unknown): Value;
  onUpdate(): void;
  userChanges(): void;
  hasChanged(): boolean;
  hasData(): boolean;
  hasService(): boolean;
  toggleUseDefault(isOn: boolean): void;
  getClasses(): Record<string, boolean>;
  getDescriptionId(): string | false;
  validate(): { valid: boolean; target: Field<Value> };
  setValidation(rule: string | Record<string, unknown>, parameter?: unknown): this;
  setVisible(isVisible: boolean): this;
  show(): this;
  hide(): this;
  enable(): this;
  disable(): this;
  reset(): this;
  clear(): this;
  /** Takes the present value as the unchanged one. */
  overload(): this;
}

function comparable(value: unknown): string {
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? '');
}

function isRequiredBy(validation: Field['validation']): boolean {
  return standard.activeRules(validation).some(([name]) => standard.isPresenceRule(name));
}

export default Element.extend<Field>({
  defaults: {
    template: 'ui/form/field',
    elementTmpl: 'ui/form/element/input',
    inputType: 'text',
    inputMode: null,
    autocomplete: null,
    label: '',
    labelVisible: true,
    placeholder: '',
    description: '',
    scopeLabel: '',
    tooltip: null,
    addbefore: '',
    addafter: '',
    notice: '',
    error: '',
    warn: '',
    visible: true,
    disabled: false,
    focused: false,
    required: false,
    isUseDefault: false,
    valueUpdate: false,
    valueChangedByUser: false,
    customScope: '',
    default: '',
    validation: {},
    additionalClasses: {},
    switcherConfig: {
      component: 'Cerise_Ui/js/form/switcher',
      name: '${ $.name }_switcher',
      target: '${ $.name }',
      property: 'value',
    },
    listens: {
      '${ $.provider }:data.reset': 'reset',
      '${ $.provider }:data.overload': 'overload',
      '${ $.provider }:${ $.customScope ? $.customScope + "." : "" }data.validate': 'validate',
      isUseDefault: 'toggleUseDefault',
    },
    links: { value: '${ $.provider }:${ $.dataScope }' },
  },

  initialize() {
    this._super();
    this.setInitialValue();
    if (this.switcherConfig.enabled) layout([this.switcherConfig]);
    return this;
  },

  initConfig() {
    this._super();
    const [first = '', ...rest] = this.dataScope.split('.').slice(this.dataScope.includes('.') ? 1 : 0);
    this.inputName ??= first + rest.map((part) => `[${part}]`).join('');
    this.uid = utils.uniqueid();
    this.noticeId = `notice-${this.uid}`;
    this.errorId = `error-${this.uid}`;
    return this;
  },

  initObservable() {
    this._super();
    this.observe('value error warn notice visible disabled focused required isUseDefault');
    if (isRequiredBy(this.validation)) this.required(true);
    return this;
  },

  setInitialValue() {
    this.initialValue = this.getInitialValue();
    this.value(utils.copy(this.initialValue));
    this.value.subscribe(() => this.onUpdate());
    for (const state of [this.visible, this.disabled]) state.subscribe(() => this.error(''));
    if (this.hasService()) {
      this.isUseDefault(Boolean(this.disabled()));
      this.toggleUseDefault(this.isUseDefault());
    }
    return this;
  },

  getInitialValue() {
    return this.normalizeData(this.value() ?? this.default);
  },

  normalizeData(value) {
    return value ?? '';
  },

  onUpdate() {
    this.bubble('update', this.hasChanged());
    // Somebody who is still typing is not told off, but a mended value loses its error at once.
    if (this.error() || !this.focused()) this.validate();
  },

  userChanges() {
    this.valueChangedByUser = true;
    this.validate();
  },

  hasChanged() {
    return comparable(this.value()) !== comparable(this.initialValue);
  },

  hasData() {
    return !standard.isEmpty(this.value());
  },

  hasService() {
    return Boolean(this.service);
  },

  toggleUseDefault(isOn) {
    this.disabled(isOn);
    this.source?.set(`data.use_default.${this.index}`, Number(isOn));
    if (!isOn) return;
    if (this.inheritedValue !== undefined) this.value(this.normalizeData(this.inheritedValue));
    this.error('');
  },

  getClasses() {
    const state = { _required: this.required(), _error: Boolean(this.error()), _disabled: this.disabled() };
    return { ...classNames(this.additionalClasses), ...state };
  },

  getDescriptionId() {
    return [this.error() && this.errorId, this.notice() && this.noticeId].filter(Boolean).join(' ') || false;
  },

  validate() {
    const isChecked = this.visible() && !this.disabled();
    const message = isChecked ? validator(this.validation, this.value(), this.validationParams).message : '';
    this.error(message);
    this.bubble('error', message);
    if (message) this.source?.set('params.invalid', true);
    return { valid: !message, target: this };
  },

  setValidation(rule, parameter) {
    this.validation = { ...this.validation, ...(typeof rule === 'string' ? { [rule]: parameter } : rule) };
    this.required(isRequiredBy(this.validation));
    if (this.error()) this.validate();
    return this;
  },

  setVisible(isVisible) {
    this.visible(isVisible);
    return this;
  },

  show() {
    return this.setVisible(true);
  },

  hide() {
    return this.setVisible(false);
  },

  enable() {
    this.disabled(false);
    return this;
  },

  disable() {
    this.disabled(true);
    return this;
  },

  reset() {
    this.value(utils.copy(this.initialValue));
    this.error('');
    return this;
  },

  clear() {
    this.value(this.normalizeData(''));
    this.error('');
    return this;
  },

  overload() {
    this.initialValue = this.normalizeData(this.value());
    return this.reset();
  },
});
