import ko from 'knockout';
import type { UiCollection } from 'uiComponent';
import type { UiElement } from 'uiElement';
import type { Field } from 'Cerise_Ui/js/form/element/abstract';

/** What a form asks of the components inside it. Each part is optional. @api */
export interface FormPart extends UiElement {
  hasChanged?(): boolean;
  validate?(): { valid: boolean };
  /** Whether it is still fetching its value, as during an upload. */
  isBusy?(): boolean;
  /** Makes its children visible, by opening a section, a tab or a dialog. */
  reveal?(): void;
  /** Turns to the page of rows that holds a data path, and tells whether it had to. */
  showPath?(path: string): boolean;
}

const MAX_FRAMES = 120;

function childrenOf(component: UiElement): FormPart[] {
  return (component as Partial<UiCollection>).elems?.() ?? [];
}

/** Everything inside a component, in the order shown. */
function descendants(component: UiElement): FormPart[] {
  return childrenOf(component).flatMap((child) => [child, ...descendants(child)]);
}

function isField(part: FormPart): part is Field {
  return 'validation' in part && 'value' in part;
}

function isHidden(component: UiElement): boolean {
  const { visible = true } = component as { visible?: unknown };
  return !ko.unwrap(visible) || component.containers.some(isHidden);
}

/** Validates what can be seen or opened, and gives the parts that failed. */
function findInvalid(component: UiElement): FormPart[] {
  return childrenOf(component).flatMap((child) => {
    if (isHidden(child) || ko.unwrap((child as Partial<Field>).disabled)) return [];
    return [...(child.validate?.().valid === false ? [child] : []), ...findInvalid(child)];
  });
}

/** Waits for something that is being created or rendered, and gives up after about two seconds. */
async function whenPresent<T>(find: () => T | null | undefined): Promise<T | undefined> {
  for (let frame = 0; frame < MAX_FRAMES; frame++) {
    const found = find();
    if (found) return found;
    await new Promise(requestAnimationFrame);
  }
  return undefined;
}

function openAround(component: UiElement): void {
  for (const container of component.containers as FormPart[]) {
    openAround(container);
    container.reveal?.();
  }
}

/** Opens whatever hides a field, scrolls to it and gives it the focus. */
async function reveal(part: FormPart): Promise<void> {
  openAround(part);
  const wrapper = await whenPresent(() => {
    const element = document.getElementById(`field-${(part as Field).uid}`);
    return element?.offsetParent ? element : undefined;
  });
  const control = document.getElementById((part as Field).uid) ?? wrapper?.querySelector('input, button');
  control?.focus({ preventScroll: true });
  wrapper?.scrollIntoView({ block: 'center' });
}

/** The visible field that holds a data path. With `turnsPages` it may be in a row on another page. */
async function fieldAt(form: UiElement, path: string, turnsPages: boolean): Promise<Field | undefined> {
  const holds = (part: FormPart): boolean => `${path}.`.startsWith(`${part.dataScope}.`);
  const find = (): Field | undefined => {
    const fields = descendants(form)
      .filter(isField)
      .filter((field) => !isHidden(field));
    return fields.find(holds);
  };
  const turnPages = (): boolean => descendants(form).some((part) => part.showPath?.(path));
  if (find() || !turnsPages || !turnPages()) return find();
  return whenPresent(() => (turnPages() ? undefined : find()));
}

export default { descendants, fieldAt, findInvalid, isField, reveal, whenPresent };
