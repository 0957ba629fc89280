import type { Observable, ObservableArray } from 'knockout';
import $t from 'mage/translate';
import registry from 'uiRegistry';
import type { Field } from 'Cerise_Ui/js/form/element/abstract';
import adapter from './adapter';
import './bindings';
import client, { type Reply } from './client';
import type { Fieldset } from './components/fieldset';
import TabGroup, { type TabGroup as Tabs } from './components/tab_group';
import openSections from './open-sections';
import type { FormProvider } from './provider';
import tree from './tree';

/** @api */
export interface Form extends Tabs {
  /** Stays on the page after saving, and publishes the answer in `responseData`. */
  ajaxSave: boolean;
  isInserted: boolean;
  isLeaving: boolean;
  isSaving: Observable<boolean>;
  errors: ObservableArray<string>;
  success: Observable<string>;
  /** The other person's version, while a conflict is shown. */
  conflict: Observable<Reply['version']>;
  responseData: Observable<Reply | undefined>;
  responseStatus: Observable<boolean | undefined>;
  lastBack: string | undefined;

  getProvider(): FormProvider;
  hasChanged(): boolean;
  /** Shows every error, and opens the first field at fault. */
  validate(): { valid: boolean };
  /** With `redirect` false the form comes back. `data` is added to what is sent. */
  save(redirect?: boolean, data?: Record<string, unknown>): Promise<void>;
  submit(back?: string): Promise<void>;
  /** Posts to another controller, such as Delete, and handles its answer as that of a save. */
  post(address: string): Promise<void>;
  send(request: () => Promise<Reply>): Promise<void>;
  leaveTo(address: string): void;
  onSaved(reply: Reply): void;
  onRefused(reply: Reply): Promise<void>;
  overwrite(): void;
  reload(): void;
  reset(): void;
}

export default TabGroup.extend<Form>({
  defaults: {
    template: 'ui/form/form',
    layoutType: 'generic',
    ajaxSave: false,
    isInserted: false,
    isLeaving: false,
    isSaving: false,
    errors: [],
    success: '',
  },

  initialize() {
    this._super();
    adapter.add(this);
    return this;
  },

  initObservable() {
    this._super();
    return this.observe('isSaving errors success conflict responseData responseStatus');
  },

  destroy() {
    adapter.remove(this);
    this._super();
  },

  getProvider() {
    return registry.get<FormProvider>(this.provider) as FormProvider;
  },

  hasChanged() {
    return tree.descendants(this).some((part) => part.hasChanged?.());
  },

  validate() {
    const provider = this.getProvider();
    provider.set('params.invalid', false);
    const [first] = tree.findInvalid(this);
    if (first) void tree.reveal(first);
    return { valid: !first };
  },

  save(redirect = true, data = {}) {
    for (const [path, value] of Object.entries(data)) this.getProvider().set(`data.${path}`, value);
    return this.submit(redirect ? undefined : 'edit');
  },

  async submit(back) {
    if (this.isSaving()) return;
    this.errors([]);
    this.conflict(undefined);
    this.success('');
    if (tree.descendants(this).some((part) => part.isBusy?.())) {
      return this.onRefused({ message: $t('Please wait until every file has been uploaded.') });
    }
    if (!this.validate().valid) return;
    this.lastBack = back;
    await this.send(() => this.getProvider().save({ back, ajaxSave: this.ajaxSave }));
  },

  post(address) {
    return this.send(() => client.post(address, {}, this.ajaxSave ? 'stay' : 'navigate'));
  },

  async send(request) {
    this.isSaving(true);
    this.responseStatus(undefined);
    const reply = await request();
    if (reply.redirect && !reply.error && !this.ajaxSave) {
      return this.leaveTo(reply.redirect);
    }
    this.isSaving(false);
    if (!reply.error) this.onSaved(reply);
    this.responseData(reply);
    this.responseStatus(!reply.error);
    if (reply.error) await this.onRefused(reply);
  },

  leaveTo(address) {
    this.isLeaving = true;
    if (this.lastBack === 'edit') {
      const sections = tree.descendants(this) as Fieldset[];
      const open = [...sections.filter((part) => part.collapsible && part.opened()), this.getActiveTab()];
      openSections.keep(open.flatMap((section) => section?.name ?? []));
    }
    // The browser's Back button could bring this page back as it is now: busy, and out of date.
    window.addEventListener('pageshow', () => location.reload());
    location.assign(address);
  },

  onSaved({ data = {}, message = '' }) {
    const provider = this.getProvider();
    for (const [name, value] of Object.entries(data)) provider.set(`data.${name}`, value);
    provider.trigger('data.overload');
    this.success(message);
  },

  async onRefused(reply) {
    const unplaced: string[] = [];
    let first: Field | undefined;
    for (const [index, summary] of client.messagesOf(reply).entries()) {
      const blamed = reply.fields?.[index];
      // Only one page of rows exists at a time, so only the first field at fault may turn it.
      const field = blamed && (await tree.fieldAt(this, `data.${blamed.field}`, !first));
      if (blamed && field) field.error(blamed.message);
      else unplaced.push(summary);
      first ??= field;
    }
    this.errors(unplaced);
    this.conflict(reply.version);
    if (first) return tree.reveal(first);
    const summary = await tree.whenPresent(() => document.getElementById(`${this.name}-errors`));
    summary?.focus({ preventScroll: true });
    summary?.scrollIntoView({ block: 'center' });
  },

  overwrite() {
    this.getProvider().set('data.version', this.conflict());
    void this.submit(this.lastBack);
  },

  reload() {
    this.isLeaving = true;
    location.reload();
  },

  reset() {
    this.getProvider().trigger('data.reset');
    this.errors([]);
  },
});
