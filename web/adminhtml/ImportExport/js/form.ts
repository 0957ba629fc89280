interface Config {
  /** What each kind of file can do. The first is its default. */
  behaviors: Record<string, string[]>;
  notes: Record<string, string>;
  maxBytes: number;
  tooLarge: string;
}

/** Offers the behaviors of the chosen kind, and refuses a large file before it is sent. */
export default function importForm(
  { behaviors, notes, maxBytes, tooLarge }: Config,
  form: HTMLFormElement,
): void {
  const kind = form.elements.namedItem('kind') as HTMLSelectElement;
  const behavior = form.elements.namedItem('behavior') as HTMLSelectElement;
  const file = form.elements.namedItem('file') as HTMLInputElement;
  const note = document.getElementById(behavior.getAttribute('aria-describedby') ?? '');

  const explain = (): void => note?.replaceChildren(notes[behavior.value] ?? '');
  const offer = (): void => {
    const offered = behaviors[kind.value] ?? [];
    for (const option of behavior.options) option.disabled = !offered.includes(option.value);
    if (!offered.includes(behavior.value)) behavior.value = offered[0] ?? '';
    explain();
  };
  kind.addEventListener('change', () => {
    // "Replace" or "Delete" must not follow the user to another kind unnoticed.
    behavior.value = '';
    offer();
  });
  behavior.addEventListener('change', explain);
  file.addEventListener('change', () => {
    file.setCustomValidity((file.files?.[0]?.size ?? 0) > maxBytes ? tooLarge : '');
    if (file.validity.customError) file.reportValidity();
  });
  offer();
}
