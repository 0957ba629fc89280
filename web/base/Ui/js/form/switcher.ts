import Class, { type UiClass } from 'uiClass';
import type { UiElement } from 'uiElement';
import registry from 'uiRegistry';
import actions, { type ComponentAction } from './actions';
import standard from 'Cerise_Ui/js/lib/validation/standard';

interface SwitcherRule {
  value: unknown;
  actions: Record<string, ComponentAction>;
}

/** Runs a field's `switcherConfig`. Nothing is undone when a rule stops matching. */
export interface Switcher extends UiClass {
  target: string;
  property: string;
  rules: Record<string, SwitcherRule>;
  applyRules(value: unknown): void;
}

export default Class.extend<Switcher>({
  defaults: { rules: {} },

  initialize() {
    this._super();
    registry.get<UiElement>(this.target, (field) => {
      this.applyRules(field.get(this.property));
      field.on(this.property, (value: unknown) => this.applyRules(value));
    });
    return this;
  },

  applyRules(value) {
    for (const rule of Object.values(this.rules)) {
      if (standard.isLooselyEqual(rule.value, value)) actions.run(rule.actions);
    }
  },
});
