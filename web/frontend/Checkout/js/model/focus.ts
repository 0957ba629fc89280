/** Knockout may still be drawing, so this waits a turn. */
function focusOn(selector: string): void {
  setTimeout(() => {
    const target = [...document.querySelectorAll<HTMLElement>(selector)].find(
      (element) => element.offsetParent,
    );
    target?.focus({ preventScroll: true });
    target?.scrollIntoView({ block: 'center' });
  });
}

export default {
  firstInvalidField: (): void => focusOn('#checkout [aria-invalid="true"]'),
  messages: (): void => focusOn('#checkout-messages'),
  step(): void {
    document.querySelector<HTMLElement>('#checkoutSteps')?.focus({ preventScroll: true });
    window.scrollTo({ top: 0 });
  },
};
