import confirm from 'Cerise_Ui/js/modal/confirm';
import $t from 'mage/translate';
import AdminOrder, { type OrderConfig } from './order';

const TYPING_PAUSE_MS = 200;
const SEARCH_BOX = '[data-search] input[type=search]';
const HIT = '.order-hits > button';

function askToDiscard(order: AdminOrder): void {
  confirm({
    title: $t('Discard this order?'),
    content: $t('What you have entered will be lost.'),
    actions: { confirm: () => order.discard() },
  });
}

/** A button sends its name and value, and `data-focus` says where the keyboard goes next. */
async function press(order: AdminOrder, button: HTMLButtonElement): Promise<void> {
  const { action, focus } = button.dataset;
  if (action === 'submit') return order.submit();
  if (action === 'discard') return askToDiscard(order);
  if (!button.name || button.ariaDisabled === 'true') return;

  button.ariaDisabled = 'true';
  await order.loadArea(['data'], { [button.name]: button.value });
  button.ariaDisabled = null;
  if (focus) order.form.querySelector<HTMLElement>(focus)?.focus();
}

function moveAmongHits(area: HTMLElement, step: number): void {
  const stops = [...area.querySelectorAll<HTMLElement>(`input[type=search], ${HIT}`)];
  stops[stops.indexOf(document.activeElement as HTMLElement) + step]?.focus();
}

function bindSearch(order: AdminOrder): void {
  let timer = 0;
  const search = (area: HTMLElement): Promise<boolean> => {
    clearTimeout(timer);
    return order.loadArea([area.dataset['search'] ?? ''], { read_only: '1', configure: '0' });
  };

  order.form.addEventListener('input', ({ target }) => {
    const box = target as HTMLElement;
    if (!box.matches(SEARCH_BOX)) return;
    clearTimeout(timer);
    timer = window.setTimeout(
      () => void search(box.closest('[data-search]') as HTMLElement),
      TYPING_PAUSE_MS,
    );
  });
  order.form.addEventListener('keydown', (event) => {
    const target = event.target as HTMLElement;
    const area = target.closest<HTMLElement>('[data-search]');
    if (!area || !target.matches(`${SEARCH_BOX}, ${HIT}`)) return;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault();
      moveAmongHits(area, event.key === 'ArrowDown' ? 1 : -1);
    }
    // A barcode scanner presses Enter before any hit is on show.
    if (event.key === 'Enter' && target.matches(SEARCH_BOX)) {
      void search(area).then((isFresh) => isFresh && area.querySelector<HTMLElement>(HIT)?.click());
    }
  });
}

/** Saves each change to the order form. Enter never places the order. */
export default function orderForm(config: OrderConfig, form: HTMLFormElement): void {
  const order = new AdminOrder(form, config);
  Object.assign(window, { order });
  bindSearch(order);

  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('change', ({ target }) => {
    if (!(target as HTMLElement).closest('[data-search], [data-unsaved]')) void order.loadArea();
  });
  form.addEventListener('click', ({ target }) => {
    const button = (target as HTMLElement).closest('button');
    if (button) void press(order, button);
  });
  form.addEventListener('keydown', ({ key, target }) => {
    const field = target as HTMLElement;
    if (key !== 'Enter' || !field.matches('input')) return;
    field.closest('[data-unsaved]')?.querySelector('button')?.click();
  });
}
