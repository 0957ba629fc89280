import type { Observable } from 'knockout';
import Component, { type UiCollection } from 'uiComponent';
import type { UiElement } from 'uiElement';
import openSections from '../open-sections';
import type { Fieldset } from './fieldset';

/** Shows its `tab` children one at a time, and with `layoutType` "tabs" its fieldsets too. @api */
export interface TabGroup extends UiCollection {
  layoutType: string;
  chosenTab: Observable<Fieldset | undefined>;
  isTabbed(child: UiElement): boolean;
  getTabs(): Fieldset[];
  getActiveTab(): Fieldset | undefined;
  onTabKey(tab: Fieldset, event: KeyboardEvent): boolean;
}

export default Component.extend<TabGroup>({
  defaults: { template: 'ui/form/tabs', layoutType: 'tabs' },

  initObservable() {
    this._super();
    return this.observe('chosenTab');
  },

  initElement(child) {
    this._super();
    if (!this.isTabbed(child)) return this;
    child.on('reveal', () => void this.chosenTab(child as Fieldset));
    if (openSections.has(child.name)) this.chosenTab(child as Fieldset);
    return this;
  },

  isTabbed(child) {
    const { isTab } = child as Partial<Fieldset>;
    return isTab !== undefined && (isTab || this.layoutType === 'tabs');
  },

  getTabs() {
    return (this.elems().filter((child) => this.isTabbed(child)) as Fieldset[]).filter((tab) =>
      tab.visible(),
    );
  },

  getActiveTab() {
    const tabs = this.getTabs();
    return tabs.find((tab) => tab === this.chosenTab()) ?? tabs[0];
  },

  onTabKey(tab, { key }) {
    const tabs = this.getTabs();
    const forward = document.dir === 'rtl' ? -1 : 1;
    const here = tabs.indexOf(tab);
    const target = { ArrowRight: here + forward, ArrowLeft: here - forward, Home: 0, End: -1 }[key];
    const next = target === undefined ? undefined : tabs.at(target % tabs.length);
    if (!next) return true;
    next.reveal();
    document.getElementById(`tab-${next.uid}`)?.focus();
    return false;
  },
});
