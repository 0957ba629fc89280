import type { Observable } from 'knockout';
import Component, { type UiCollection } from 'uiComponent';
import classNames, { type ClassNames } from '../class-names';

/** Several fields under one label, such as the lines of a street. @api */
export interface Group extends UiCollection {
  label: string;
  visible: Observable<boolean>;
  disabled: Observable<boolean>;
  required: Observable<boolean>;
  additionalClasses: ClassNames;
  getClasses(): Record<string, boolean>;
  show(): void;
  hide(): void;
  enable(): void;
  disable(): void;
}

export default Component.extend<Group>({
  defaults: {
    template: 'ui/group/group',
    fieldTemplate: 'ui/form/field',
    label: '',
    visible: true,
    disabled: false,
    required: false,
    breakLine: true,
    additionalClasses: {},
  },

  initObservable() {
    this._super();
    return this.observe('visible disabled required');
  },

  getClasses() {
    return { ...classNames(this.additionalClasses), _required: this.required() };
  },

  show() {
    this.visible(true);
  },

  hide() {
    this.visible(false);
  },

  enable() {
    this.disabled(false);
  },

  disable() {
    this.disabled(true);
  },
});
