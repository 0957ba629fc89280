import $t from 'mage/translate';
import registry from 'uiRegistry';
import { destroyComponent, fetchComponent } from 'Cerise_Ui/js/form/components/insert';
import type { Form } from 'Cerise_Ui/js/form/form';
import alert from 'Cerise_Ui/js/modal/alert';
import createDialog from 'Cerise_Ui/js/modal/dialog';

const NAMESPACE = 'widget_insert_form';

let isOpen = false;

async function fetchForm(directive: string | undefined): Promise<HTMLElement> {
  const query = { namespace: NAMESPACE, ...(directive && { id: directive }) };
  const html = await fetchComponent('mui/index/render', query);
  const element = document.createElement('div');
  element.append(document.createRange().createContextualFragment(html));
  return element;
}

function ask(element: HTMLElement, isNew: boolean): Promise<string | undefined> {
  return new Promise((resolve) => {
    let form: Form | undefined;
    let directive: string | undefined;

    const dialog = createDialog(element, {
      type: 'slide',
      title: isNew ? $t('Insert widget') : $t('Edit widget'),
      modalClass: 'widget-dialog',
      buttons: [
        { text: $t('Cancel'), class: 'action-secondary' },
        { text: isNew ? $t('Insert') : $t('Apply'), class: 'action-primary', click: () => void form?.save() },
      ],
      closed() {
        destroyComponent(NAMESPACE);
        dialog.element.remove();
        resolve(directive);
      },
    });
    dialog.open();
    element.dispatchEvent(new Event('contentUpdated', { bubbles: true }));

    registry.get<Form>(`${NAMESPACE}.${NAMESPACE}`, (loaded) => {
      form = Object.assign(loaded, { ajaxSave: true, isInserted: true, onSaved: () => undefined });
      form.responseData.subscribe((reply) => {
        if (!reply || reply.error) return;
        directive = String(reply.data?.['id']);
        dialog.close();
      });
    });
  });
}

/** Lets the merchant configure a widget, and gives its directive. Nothing, if they give up. @api */
export default async function configureWidget(directive?: string): Promise<string | undefined> {
  if (isOpen) return undefined;
  isOpen = true;
  try {
    return await ask(await fetchForm(directive), directive === undefined);
  } catch (error) {
    alert({ content: (error as Error).message });
    return undefined;
  } finally {
    isOpen = false;
  }
}
