import type { Observable } from 'knockout';
import Component, { type UiCollection } from 'uiComponent';
import type { UiElement } from 'uiElement';
import registry from 'uiRegistry';

interface Depends extends UiCollection {
  conditions: { name: string; values: string[]; isNegative: boolean }[];
  isMet: Observable<boolean>;
  evaluate(form: UiElement): void;
}

/** Follows the fields that a `<depends>` of `system.xml` names. Its element imports `isMet` as `visible`. */
export default Component.extend<Depends>({
  defaults: { conditions: [], isMet: true },

  initialize() {
    this._super();
    registry.get<UiElement>(this.provider, (form) => {
      for (const { name } of this.conditions) form.on(`data.${name}`, () => this.evaluate(form));
      this.evaluate(form);
    });
    return this;
  },

  initObservable() {
    this._super();
    return this.observe('isMet');
  },

  evaluate(form) {
    const results = this.conditions.map(({ name, values, isNegative }) => {
      const chosen = [form.get(`data.${name}`) ?? ''].flat();
      return chosen.some((choice) => values.includes(String(choice))) !== isNegative;
    });
    this.isMet(results.every(Boolean));
  },
});
