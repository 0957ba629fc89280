/** Fetches the suggestions' script only when somebody is about to type. */
export default function formMini({ url }: { url: string }, form: HTMLFormElement): void {
  const input = form.querySelector('input');
  if (!input) return;
  const start = async (): Promise<void> => {
    const { default: Suggestions } = await import('Cerise_CatalogSearch/js/suggestions');
    new Suggestions(url, form, input);
  };
  if (document.activeElement === input) void start();
  else input.addEventListener('focus', () => void start(), { once: true });

  form.addEventListener('toggle', () => {
    if (form.matches(':popover-open')) input.focus();
  });
}
