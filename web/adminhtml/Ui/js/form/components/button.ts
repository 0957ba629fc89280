import type { Observable } from 'knockout';
import Element, { type UiElement } from 'uiElement';
import actions, { type ComponentAction } from 'Cerise_Ui/js/form/actions';

/** @api */
export interface Button extends UiElement {
  title: Observable<string>;
  visible: Observable<boolean>;
  disabled: Observable<boolean>;
  actions: Record<string, ComponentAction>;
  action(): void;
}

export default Element.extend<Button>({
  defaults: {
    template: 'ui/form/components/button',
    title: '',
    displayAsLink: false,
    visible: true,
    disabled: false,
    actions: {},
  },

  initObservable() {
    this._super();
    return this.observe('title visible disabled');
  },

  action() {
    actions.run(this.actions, this.name);
  },
});
