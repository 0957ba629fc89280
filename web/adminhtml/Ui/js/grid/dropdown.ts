const EDGE = 8;
const GAP = 4;

/** The panel is fixed, so that no scrolling table or dialog clips it. */
function place(trigger: HTMLElement, panel: HTMLElement): void {
  const anchor = trigger.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = panel;
  const { clientWidth, clientHeight } = document.documentElement;
  const alignsRight = anchor.left + anchor.width / 2 > clientWidth / 2;
  const left = alignsRight ? anchor.right - width : anchor.left;
  const fitsBelow = anchor.bottom + GAP + height <= clientHeight - EDGE;
  const top = fitsBelow ? anchor.bottom + GAP : anchor.top - GAP - height;
  panel.style.left = `${Math.max(EDGE, Math.min(left, clientWidth - width - EDGE))}px`;
  panel.style.top = `${Math.max(EDGE, top)}px`;
}

function moveFocus(panel: HTMLElement, step: number): void {
  const items = [...panel.querySelectorAll<HTMLElement>('.admin-popover-item, input')];
  const current = items.indexOf(document.activeElement as HTMLElement);
  items.at((Math.max(current, step > 0 ? -1 : 0) + step) % items.length)?.focus();
}

/** Makes a `<details>` a menu: it closes on a choice, on Escape and when the focus or a click goes elsewhere. */
export default function dropdown(_config: unknown, details: HTMLDetailsElement): void {
  const trigger = details.querySelector('summary');
  const panel = details.querySelector<HTMLElement>('.ui-dropdown-panel');
  if (!trigger || !panel) return;
  panel.popover = 'manual';
  let whileOpen: AbortController | undefined;

  const close = (): void => {
    details.open = false;
    trigger.focus();
  };
  const closeIfOutside = (event: Event): void => {
    if (!event.composedPath().includes(details)) details.open = false;
  };

  details.addEventListener('toggle', () => {
    whileOpen?.abort();
    if (!panel.isConnected) return;
    panel.togglePopover(details.open);
    if (!details.open) return;
    whileOpen = new AbortController();
    const options = { signal: whileOpen.signal, capture: true };
    for (const type of ['pointerdown', 'focusin']) document.addEventListener(type, closeIfOutside, options);
    for (const type of ['scroll', 'resize']) {
      window.addEventListener(type, () => place(trigger, panel), options);
    }
    place(trigger, panel);
    panel.querySelector<HTMLElement>('[data-focus]')?.focus();
  });
  details.addEventListener('keydown', (event) => {
    if (!details.open || !['Escape', 'ArrowDown', 'ArrowUp'].includes(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') close();
    else moveFocus(panel, event.key === 'ArrowDown' ? 1 : -1);
  });
  const closeOnChoice = ({ target }: Event): void => {
    if ((target as Element).closest('.admin-popover-item')) close();
  };
  panel.addEventListener('click', closeOnChoice, { capture: true });
}
