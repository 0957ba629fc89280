import $t from 'mage/translate';
import confirm, { okButton, type ConfirmOptions, type Question } from './confirm';

/** @api */
export interface PromptOptions extends Pick<ConfirmOptions, 'title' | 'content' | 'modalClass'> {
  label?: string;
  value?: string;
  /** The input's attributes. The answer must meet those such as `required`, `type` and `pattern`. */
  attributesField?: Record<string, string>;
  actions?: { confirm?(value: string): unknown; cancel?(): unknown; always?(): unknown };
}

/** Asks for one line of text. @api */
export default function prompt(options: PromptOptions): Question {
  const { title, content = '', label = '', value = '', attributesField = {}, actions = {} } = options;
  const input = Object.assign(document.createElement('input'), { value, autofocus: true });
  const attributes = {
    class: 'input-text admin__control-text',
    'aria-label': label || title,
    ...attributesField,
  };
  for (const [name, text] of Object.entries(attributes)) input.setAttribute(name, text ?? '');
  const field = Object.assign(document.createElement('label'), { className: 'grid gap-1.5' });
  field.append(label, input);
  const form = Object.assign(document.createElement('form'), { className: 'grid gap-3' });
  form.append(content, field);

  const question = confirm({
    title,
    content: form,
    modalClass: `prompt ${options.modalClass ?? ''}`,
    buttons: [
      { text: $t('Cancel'), class: 'action-secondary action secondary action-dismiss' },
      { ...okButton(), click: () => form.requestSubmit() },
    ],
    actions: { ...actions, confirm: () => actions.confirm?.(input.value) },
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    question.closeModal(event, true);
  });
  return question;
}
