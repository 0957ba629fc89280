import type { Observable } from 'knockout';
import Group, { type Group as GroupType } from 'Cerise_Ui/js/form/components/group';

/** Shows the HTML of a layout block. @api */
export interface Html extends GroupType {
  content: Observable<string>;
}

export default Group.extend<Html>({
  defaults: { template: 'ui/form/components/html', content: '', ignoreTmpls: { content: true } },

  initObservable() {
    this._super();
    return this.observe('content');
  },
});
