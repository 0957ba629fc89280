import ko, { type Observable } from 'knockout';
import utils from 'mageUtils';
import Component, { type UiCollection } from 'uiComponent';
import actions, { type ComponentAction } from 'Cerise_Ui/js/form/actions';
import type { Field } from 'Cerise_Ui/js/form/element/abstract';
import createDialog, { type Dialog, type DialogOptions } from 'Cerise_Ui/js/modal/dialog';
import tree from '../form/tree';

interface ModalButton {
  text: string;
  class?: string;
  actions?: (ComponentAction | string)[];
}

/** Shows its children in a dialog. Their values belong to the form around it. @api */
export interface Modal extends UiCollection {
  options: Pick<DialogOptions, 'type' | 'title' | 'modalClass'> & { buttons?: Record<string, ModalButton> };
  /** The method that Escape and the close button call. */
  onCancel: 'closeModal' | 'actionCancel' | 'actionDone';
  state: Observable<boolean>;
  dialog?: Dialog;
  valuesAtOpening: Map<Field, unknown>;
  createDialog(): Dialog;
  onState(isOpen: boolean): void;
  openModal(): void;
  closeModal(): void;
  toggleModal(): void;
  reveal(): void;
  setTitle(title: string): void;
  /** Closes it if its fields are valid. */
  actionDone(): void;
  /** Closes it, and gives its fields the values that they had when it opened. */
  actionCancel(): void;
}

export default Component.extend<Modal>({
  defaults: {
    options: { type: 'slide' },
    onCancel: 'closeModal',
    state: false,
    listens: { state: 'onState' },
  },

  initObservable() {
    this._super();
    return this.observe('state');
  },

  /** It takes no room where it is declared. */
  getTemplate: () => '',

  destroy() {
    if (this.dialog) ko.removeNode(this.dialog.element);
    this._super();
  },

  createDialog() {
    const content = Object.assign(document.createElement('div'), { className: 'form-fields' });
    content.innerHTML = "<!-- ko template: 'ui/collection' --><!-- /ko -->";
    const buttons = Object.values(this.options.buttons ?? {}).map((button) => ({
      text: button.text,
      class: button.class ?? 'action-secondary',
      click: () => actions.run(button.actions ?? [], this.name),
    }));
    const dialog = createDialog(content, {
      ...this.options,
      buttons,
      dismiss: () => this[this.onCancel](),
      closed: () => this.state(false),
    });
    ko.applyBindingsToNode(content, { scope: this.name }, this);
    return dialog;
  },

  onState(isOpen) {
    if (!isOpen) return this.dialog?.close();
    const fields = tree.descendants(this).filter(tree.isField);
    this.valuesAtOpening = new Map(fields.map((field) => [field, utils.copy(field.value())]));
    (this.dialog ??= this.createDialog()).open();
  },

  openModal() {
    this.state(true);
  },

  closeModal() {
    this.state(false);
  },

  toggleModal() {
    this.state(!this.state());
  },

  reveal() {
    this.openModal();
  },

  setTitle(title) {
    this.options.title = title;
    this.dialog?.setTitle(title);
  },

  actionDone() {
    const [invalid] = tree.findInvalid(this);
    if (invalid) void tree.reveal(invalid);
    else this.closeModal();
  },

  actionCancel() {
    for (const [field, value] of this.valuesAtOpening) field.value(value).error('');
    this.closeModal();
  },
});
