import $ from 'jquery';
import defineWidget, { type Widget } from './widget';

interface Options {
  triggerTarget: string;
  triggerEvent: string;
  appendTo: string;
  autoOpen: boolean;
  closeOnClickOutside: boolean;
  closeOnEscape: boolean;
  closeOnMouseLeave: boolean;
  /** How long after the pointer has left it closes, in milliseconds. */
  timeout: number;
  defaultDialogClass: string;
  /** These four are set while it is open. */
  triggerClass: string;
  parentClass: string;
  bodyClass: string;
  dialogContentClass: string;
}

/** @api */
export interface DropdownDialog extends Widget<Options> {
  uiDialog: JQuery;
  open(): void;
  close(): void;
  isOpen(): boolean;
  _setOpen(isOpen: boolean): void;
}

/** Content that a trigger shows and hides. It triggers `dropdowndialogopen` and `dropdowndialogclose`. @api */
export default defineWidget<DropdownDialog>('dropdownDialog', {
  options: {
    triggerTarget: '',
    triggerEvent: 'click',
    appendTo: '',
    autoOpen: false,
    closeOnClickOutside: true,
    closeOnEscape: true,
    closeOnMouseLeave: true,
    timeout: 500,
    defaultDialogClass: 'mage-dropdown-dialog',
    triggerClass: '',
    parentClass: '',
    bodyClass: '',
    dialogContentClass: '',
  },

  _create() {
    const { options } = this;
    const trigger = $(options.triggerTarget);
    this.uiDialog = this.element.wrap($('<div>').addClass(options.defaultDialogClass)).parent();
    if (options.appendTo) this.uiDialog.appendTo(options.appendTo);
    this.element.prop('hidden', false).show();
    this._setOpen(false);

    this._on(trigger, {
      [options.triggerEvent]: (event: JQuery.TriggeredEvent) => {
        event.preventDefault();
        if (this.isOpen()) this.close();
        else this.open();
      },
    });
    this._on(this.document, {
      click: (event) => {
        const isInside = $(event.target).closest(this.uiDialog.add(trigger)).length > 0;
        if (options.closeOnClickOutside && !isInside && this.isOpen()) this.close();
      },
      keydown: (event) => {
        if (event.key !== 'Escape' || !options.closeOnEscape || !this.isOpen()) return;
        this.close();
        trigger.trigger('focus');
      },
    });
    let timer: number | undefined;
    this._on(this.uiDialog, {
      mouseenter: () => clearTimeout(timer),
      mouseleave: () => {
        if (options.closeOnMouseLeave) timer = window.setTimeout(() => this.close(), options.timeout);
      },
    });
    if (options.autoOpen) this.open();
  },

  _setOpen(isOpen) {
    const { triggerTarget, triggerClass, parentClass, bodyClass, dialogContentClass } = this.options;
    this.uiDialog.prop('hidden', !isOpen).parent().toggleClass(parentClass, isOpen);
    this.element.toggleClass(dialogContentClass, isOpen);
    $(triggerTarget).toggleClass(triggerClass, isOpen).attr('aria-expanded', String(isOpen));
    $(document.body).toggleClass(bodyClass, isOpen);
  },

  isOpen() {
    return !this.uiDialog.prop('hidden');
  },

  open() {
    this._setOpen(true);
    this._trigger('open');
  },

  close() {
    this._setOpen(false);
    this._trigger('close');
  },
});
