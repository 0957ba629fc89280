const watched = new WeakSet<HTMLFormElement>();

/** Keeps "Price with your choices" current. The server works it out, so that it is the cart's. @api */
export default function watchPrice(_config: object, element: HTMLElement): void {
  const form = element.closest('form');
  const box = form?.querySelector<HTMLElement>('[data-price-url]');
  const output = box?.querySelector('output');
  if (!form || !box || !output || watched.has(form)) return;
  watched.add(form);

  let pending: AbortController | undefined;
  const update = async (): Promise<void> => {
    pending?.abort();
    pending = new AbortController();
    const { signal } = pending;
    const request = { method: 'POST', body: new FormData(form), signal };
    const { price = '' } = await fetch(box.dataset['priceUrl'] ?? '', request)
      .then((response) => response.json() as Promise<{ price?: string }>)
      .catch(() => ({ price: '' }));
    if (signal.aborted) return;
    output.textContent = price;
    box.hidden = !price;
  };
  form.addEventListener('change', () => void update());
  void update();
}
