import $t from 'mage/translate';

/** @api */
export interface DialogButton {
  text: string;
  class?: string;
  attr?: Record<string, string>;
  /** Without one, the button dismisses the dialog. */
  click?(this: Dialog, event: MouseEvent): unknown;
}

/** @api */
export interface DialogOptions {
  type?: 'popup' | 'slide';
  title?: string;
  modalClass?: string;
  role?: 'dialog' | 'alertdialog';
  buttons?: readonly DialogButton[];
  /** False keeps it open when the backdrop is clicked. */
  clickableOverlay?: boolean;
  /** Runs in place of `close` on Escape, the close button and the backdrop. */
  dismiss?(): unknown;
  opened?(): unknown;
  closed?(): unknown;
}

/** @api */
export interface Dialog {
  element: HTMLDialogElement;
  open(): void;
  close(): void;
  setTitle(title: string): void;
  destroy(): void;
}

let lastId = 0;

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}

function createButton(button: DialogButton, onClick: (event: MouseEvent) => unknown): HTMLElement {
  const element = create('button', button.class ?? '', create('span', '', button.text));
  for (const [name, value] of Object.entries({ type: 'button', ...button.attr })) {
    element.setAttribute(name, value);
  }
  element.addEventListener('click', onClick);
  return element;
}

function listenForDismissal(element: HTMLDialogElement, dismiss: () => unknown, onBackdrop: boolean): void {
  element.addEventListener('cancel', (event) => {
    // A file input inside fires this event too.
    if (event.target !== element) return;
    event.preventDefault();
    dismiss();
  });
  // A drag that began inside, as when selecting text, is no click on the backdrop.
  let pressed: EventTarget | null = null;
  element.addEventListener('pointerdown', (event) => (pressed = event.target));
  element.addEventListener('click', (event) => {
    if (onBackdrop && event.target === element && pressed === element) dismiss();
  });
}

/** Moves content into a modal `<dialog>`, where the browser keeps the focus and afterwards returns it. @api */
export default function createDialog(content: Node | string, options: DialogOptions = {}): Dialog {
  const { type = 'popup', modalClass = '', buttons = [] } = options;
  const dismiss = (): unknown => (options.dismiss ? options.dismiss() : dialog.close());

  const id = `modal-${(lastId += 1)}`;
  const title = Object.assign(create('h2', 'modal-title', options.title ?? ''), { id: `${id}-title` });
  const body = Object.assign(create('div', 'modal-content', content), { id: `${id}-content` });
  const closeButton = createButton({ text: $t('Close'), class: 'action-close' }, dismiss);
  const wrap = create('div', 'modal-inner-wrap', create('div', 'modal-header', title, closeButton), body);
  const actions = buttons.map((button) =>
    createButton(button, (event) => (button.click ? button.click.call(dialog, event) : dismiss())),
  );
  if (actions.length > 0) wrap.append(create('div', 'modal-footer', ...actions));

  const element = create('dialog', `modal-${type} ${modalClass}`.trim(), wrap);
  element.setAttribute('aria-labelledby', options.title ? title.id : body.id);
  if (options.role) element.role = options.role;
  if (options.role === 'alertdialog') element.setAttribute('aria-describedby', body.id);
  listenForDismissal(element, dismiss, options.clickableOverlay ?? true);

  const onClosed = (): void => {
    if (element.open || !element.classList.contains('_show')) return;
    element.classList.remove('_show');
    options.closed?.();
  };
  element.addEventListener('close', onClosed);
  document.body.append(element);

  const dialog: Dialog = {
    element,
    open() {
      if (element.open) return;
      element.classList.add('_show');
      element.showModal();
      options.opened?.();
    },
    close() {
      element.close();
      onClosed();
    },
    setTitle(text) {
      title.textContent = text;
      element.setAttribute('aria-labelledby', text ? title.id : body.id);
    },
    destroy() {
      dialog.close();
      element.remove();
    },
  };
  return dialog;
}
