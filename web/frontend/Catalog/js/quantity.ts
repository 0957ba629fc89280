/** Makes the buttons beside a number input step it. */
export default function quantity(_config: object, element: HTMLElement): void {
  const input = element.querySelector('input');
  if (!input) return;
  for (const button of element.querySelectorAll<HTMLButtonElement>('[data-step]')) {
    button.addEventListener('click', () => {
      const direction = Number(button.dataset['step']);
      if (input.step !== 'any') input.stepUp(direction);
      else if (Number(input.value) + direction > 0) input.value = String(Number(input.value) + direction);
      input.dispatchEvent(new Event('change', { bubbles: true }));
    });
  }
}
