import type { Observable } from 'knockout';
import actions, { type ComponentAction } from 'Cerise_Ui/js/form/actions';
import Group, { type Group as GroupType } from 'Cerise_Ui/js/form/components/group';

/** @api */
export interface Button extends GroupType {
  title: Observable<string>;
  actions: Record<string, ComponentAction>;
  action(): void;
}

export default Group.extend<Button>({
  defaults: { template: 'ui/form/components/button', title: '', displayAsLink: false, actions: {} },

  initObservable() {
    this._super();
    return this.observe('title');
  },

  action() {
    actions.run(this.actions, this.name);
  },
});
