/** Applies a choice at once. Without a script, the form shows a button. */
export default function toolbar(_config: object, form: HTMLFormElement): void {
  form.addEventListener('change', () => form.requestSubmit());
  // Going back restores the select to the choice that left this page, not to the order that it shows.
  window.addEventListener('pageshow', () => form.reset());
}
