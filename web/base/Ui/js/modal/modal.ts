import $ from 'jquery';
import $t from 'mage/translate';
import defineWidget, { type Widget } from 'mage/widget';
import createDialog, { type Dialog, type DialogButton, type DialogOptions } from './dialog';

interface Options extends Pick<DialogOptions, 'type' | 'title' | 'modalClass' | 'clickableOverlay'> {
  autoOpen: boolean;
  /** The selector of the elements that open it. */
  trigger: string;
  buttons: (Omit<DialogButton, 'click'> & { click?(this: Modal, event: MouseEvent): unknown })[] | null;
}

/** @api */
export interface Modal extends Widget<Options> {
  dialog: Dialog;
  modal: JQuery;
  openModal(): JQuery;
  closeModal(): JQuery;
  toggleModal(): JQuery;
  setTitle(title: string): void;
}

/** `$(element).modal(options)`. It triggers `modalopened` and `modalclosed`. @api */
export default defineWidget<Modal>('modal', {
  options: { type: 'popup', title: '', modalClass: '', autoOpen: false, trigger: '', buttons: null },

  _create() {
    const { type, title, modalClass, clickableOverlay, trigger } = this.options;
    const buttons = this.options.buttons ?? [{ text: $t('OK'), class: 'action-primary action primary' }];
    this.dialog = createDialog(this.element.prop('hidden', false).show()[0] ?? '', {
      type,
      title,
      modalClass,
      clickableOverlay,
      buttons: buttons.map((button) => ({ ...button, click: button.click?.bind(this) })),
      dismiss: () => this.closeModal(),
      opened: () => this._trigger('opened'),
      closed: () => this._trigger('closed'),
    });
    this.modal = $(this.dialog.element);
    this._on({
      openModal: () => this.openModal(),
      closeModal: () => this.closeModal(),
      toggleModal: () => this.toggleModal(),
    });
    if (trigger) this._on(this.document, { [`click ${trigger}`]: () => this.toggleModal() });
    if (this.options.autoOpen) this.openModal();
  },

  openModal() {
    this.dialog.open();
    return this.element;
  },

  closeModal() {
    this.dialog.close();
    return this.element;
  },

  toggleModal() {
    return this.dialog.element.open ? this.closeModal() : this.openModal();
  },

  setTitle(title) {
    this.dialog.setTitle(title);
  },

  _destroy() {
    this.dialog.destroy();
  },
});
