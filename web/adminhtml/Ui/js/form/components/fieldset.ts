import type { Observable } from 'knockout';
import utils from 'mageUtils';
import Group, { type Group as GroupType } from 'Cerise_Ui/js/form/components/group';
import openSections from '../open-sections';
import tree from '../tree';

/** A section of a form: a card, which may fold, or a tab. @api */
export interface Fieldset extends GroupType {
  uid: string;
  collapsible: boolean;
  isTab: boolean;
  opened: Observable<boolean>;
  /** Its content is rendered when it first opens. */
  wasOpened: Observable<boolean>;
  hasErrors(): boolean;
  toggleOpened(): void;
  open(): void;
  close(): void;
  reveal(): void;
}

export default Group.extend<Fieldset>({
  defaults: {
    template: 'ui/form/fieldset',
    collapsible: false,
    isTab: false,
    opened: false,
    notice: '',
  },

  initObservable() {
    this._super();
    this.uid = utils.uniqueid();
    this.observe('opened wasOpened');
    this.opened.subscribe(() => this.wasOpened(true));
    if (!this.collapsible || openSections.has(this.name)) this.opened(true);
    this.wasOpened(this.opened());
    return this;
  },

  hasErrors() {
    return tree.descendants(this).some((part) => (part as { error?: () => string }).error?.());
  },

  toggleOpened() {
    this.opened(!this.opened());
  },

  open() {
    this.opened(true);
  },

  close() {
    this.opened(false);
  },

  reveal() {
    this.open();
    this.trigger('reveal');
  },
});
