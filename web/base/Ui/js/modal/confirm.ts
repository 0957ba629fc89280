import $t from 'mage/translate';
import createDialog, { type Dialog, type DialogButton } from './dialog';

/** @api */
export interface ConfirmOptions {
  title?: string;
  /** Text, never markup. */
  content?: string | Node;
  modalClass?: string;
  /** In place of Cancel and OK. A `click` ends the dialog with `this.closeModal(event, isConfirmed)`. */
  buttons?: (Omit<DialogButton, 'click'> & { click?(this: Question, event: MouseEvent): unknown })[];
  actions?: {
    confirm?(event?: Event): unknown;
    cancel?(event?: Event): unknown;
    always?(event?: Event): unknown;
  };
}

/** @api */
export interface Question extends Dialog {
  closeModal(event?: Event, isConfirmed?: boolean): void;
}

export function okButton(): NonNullable<ConfirmOptions['buttons']>[number] {
  return {
    text: $t('OK'),
    class: 'action-primary action primary action-accept',
    click(event) {
      this.closeModal(event, true);
    },
  };
}

/** Asks a question. Closing the dialog in any other way counts as Cancel. @api */
export default function confirm({ title, content = '', actions = {}, ...options }: ConfirmOptions): Question {
  // Focus starts on Cancel, so that a stray Enter destroys nothing.
  const cancel = {
    text: $t('Cancel'),
    class: 'action-secondary action secondary action-dismiss',
    attr: { autofocus: '' },
  };
  let answer: { event?: Event; isConfirmed?: boolean } = {};

  const dialog = createDialog(content, {
    title,
    role: 'alertdialog',
    modalClass: `confirm ${options.modalClass ?? ''}`,
    buttons: options.buttons ?? [cancel, okButton()],
    closed() {
      dialog.element.remove();
      actions.always?.(answer.event);
      if (answer.isConfirmed) actions.confirm?.(answer.event);
      else actions.cancel?.(answer.event);
    },
  });
  dialog.open();
  return Object.assign(dialog, {
    closeModal(event?: Event, isConfirmed?: boolean) {
      answer = { event, isConfirmed };
      dialog.close();
    },
  });
}
