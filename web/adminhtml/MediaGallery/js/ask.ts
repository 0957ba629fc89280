import $t from 'mage/translate';
import createDialog from 'Cerise_Ui/js/modal/dialog';

interface Question {
  title: string;
  label: string;
  action: string;
  control: HTMLInputElement | HTMLSelectElement;
  /** If it throws, the dialog stays open and shows why. */
  submit(value: string): unknown;
}

/** A dialog with one field. */
export default function ask({ title, label, action, control, submit }: Question): void {
  const form = document.createElement('form');
  const field = Object.assign(document.createElement('label'), { className: 'media-question' });
  const refusal = Object.assign(document.createElement('p'), {
    className: 'admin__field-error',
    role: 'alert',
  });
  control.autofocus = true;
  field.append(label, control);
  form.append(field, refusal);
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    try {
      await submit(control.value);
      dialog.close();
    } catch (error) {
      refusal.textContent = (error as Error).message;
    }
  });
  const dialog = createDialog(form, {
    title,
    modalClass: 'confirm',
    buttons: [
      { text: $t('Cancel'), class: 'action-secondary' },
      { text: action, class: 'action-primary', click: () => form.requestSubmit() },
    ],
    closed: () => dialog.element.remove(),
  });
  dialog.open();
}
