import $t from 'mage/translate';

const PAUSE_MS = 250;

function keepTotalsCurrent(form: HTMLFormElement, preview: HTMLElement, url: string): void {
  let latest = new AbortController();
  let timer: number | undefined;

  async function refresh({ signal }: AbortController): Promise<void> {
    try {
      const response = await fetch(url, {
        method: 'POST',
        body: new FormData(form),
        signal,
        redirect: 'error',
      });
      if (!response.ok) throw new Error(response.statusText);
      preview.innerHTML = await response.text();
    } catch {
      if (signal.aborted) return;
      preview.textContent = $t(
        'The totals could not be updated. Check your connection and change a field again.',
      );
    }
    preview.removeAttribute('aria-busy');
  }

  form.addEventListener('input', ({ target }) => {
    if (!(target instanceof HTMLInputElement) || target.type !== 'number') return;
    latest.abort();
    latest = new AbortController();
    preview.setAttribute('aria-busy', 'true');
    clearTimeout(timer);
    timer = window.setTimeout(() => void refresh(latest), PAUSE_MS);
  });
}

/** The form of a new invoice, shipment or credit memo. */
export default function documentForm({ previewUrl }: { previewUrl?: string }, form: HTMLFormElement): void {
  const preview = form.querySelector<HTMLElement>('[data-role="preview"]');
  if (preview && previewUrl) keepTotalsCurrent(form, preview, previewUrl);

  // Enter in a field must not move money, and a barcode scanner ends each number with it.
  form.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && event.target instanceof HTMLInputElement) event.preventDefault();
  });
  const button = form.querySelector<HTMLButtonElement>('button[type="submit"]');
  form.addEventListener('submit', () => button?.toggleAttribute('disabled', true));
  window.addEventListener('pageshow', () => button?.toggleAttribute('disabled', false));
}
