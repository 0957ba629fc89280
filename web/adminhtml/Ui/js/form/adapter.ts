import confirm from 'Cerise_Ui/js/modal/confirm';
import $t from 'mage/translate';
import type { Form } from './form';

const forms = new Set<Form>();

/** What a button does, by its `data-form-role` or else its id. */
const ROLES: Record<string, (form: Form, button: HTMLElement) => void> = {
  save: (form) => void form.save(),
  save_and_continue: (form) => void form.save(false),
  saveAndContinueEdit: (form) => void form.save(false),
  saveAndNew: (form) => void form.submit('new'),
  reset: (form) => form.reset(),
  delete(form, { dataset }) {
    const address = dataset['formUrl'];
    if (!address) return;
    const actions = { confirm: () => void form.post(address) };
    confirm({ title: $t('Delete'), content: dataset['formConfirm'] ?? '', actions });
  },
};

/** The form that an element is in, or else the page's own. */
function formAround(element: Element | null): Form | undefined {
  const name = element?.closest<HTMLElement>('[data-form-name]')?.dataset['formName'];
  return [...forms].find((form) => (name ? form.name === name : !form.isInserted));
}

function onClick({ target }: MouseEvent): void {
  const button = (target as Element).closest<HTMLElement>('[data-form-role], button[id]');
  const role = button?.dataset['formRole'] ?? button?.id ?? '';
  const form = formAround(button);
  if (button && form && Object.hasOwn(ROLES, role)) ROLES[role]?.(form, button);
}

function onKeyDown(event: KeyboardEvent): void {
  const isSaveKey = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase() === 's';
  const form = isSaveKey && formAround(document.activeElement);
  if (!form) return;
  event.preventDefault();
  void form.save(false);
}

function onLeave(event: BeforeUnloadEvent): void {
  const all = [...forms];
  if (!all.some((form) => form.isLeaving) && all.some((form) => form.hasChanged())) event.preventDefault();
}

/** Connects a form to the page's buttons, to Ctrl+S and to the question before leaving. */
function add(form: Form): void {
  forms.add(form);
  document.addEventListener('click', onClick);
  document.addEventListener('keydown', onKeyDown);
  window.addEventListener('beforeunload', onLeave);
}

export default { add, remove: (form: Form): boolean => forms.delete(form) };
