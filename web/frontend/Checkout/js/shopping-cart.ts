import $t from 'mage/translate';

const PARTS = ['#cart-page', '.page.messages'];

/** Takes over the parts of the cart page that a change affects, and keeps the keyboard's place. */
function show(html: string, page: HTMLElement): void {
  const fresh = new DOMParser().parseFromString(html, 'text/html');
  const focusedId = document.activeElement?.id;
  for (const selector of PARTS) {
    document.querySelector(selector)?.replaceChildren(...(fresh.querySelector(selector)?.childNodes ?? []));
  }
  ((focusedId && document.getElementById(focusedId)) || page).focus({ preventScroll: true });
  document.querySelector('.page.messages .message')?.scrollIntoView({ block: 'nearest' });
  page.dispatchEvent(new Event('contentUpdated', { bubbles: true }));
}

function showFailure(form: HTMLFormElement): void {
  const message = Object.assign(document.createElement('p'), {
    className: 'message error col-span-full mb-4',
    role: 'alert',
    textContent: $t('The shop could not be reached. Check your connection and try again.'),
  });
  form.querySelector(':scope > [role="alert"]')?.remove();
  form.prepend(message);
}

async function send(form: HTMLFormElement, button: HTMLElement | null, page: HTMLElement): Promise<void> {
  page.ariaBusy = 'true';
  try {
    const action = button?.getAttribute('formaction') ?? form.action;
    const response = await fetch(action, { method: 'POST', body: new FormData(form, button) });
    if (response.ok) show(await response.text(), page);
    else showFailure(form);
  } catch {
    showFailure(form);
  }
  page.ariaBusy = null;
}

/** Sends forms marked `data-role="cart-form"` without leaving the page. A `data-submits` control sends its form. */
export default function shoppingCart(_config: object, page: HTMLElement): void {
  page.addEventListener('change', ({ target }) => {
    const control = target as HTMLInputElement;
    if (control.matches('[data-submits]')) control.form?.requestSubmit();
  });
  page.addEventListener('submit', (event) => {
    const form = event.target as HTMLFormElement;
    if (!form.matches('[data-role="cart-form"]')) return;
    event.preventDefault();
    if (!page.ariaBusy) void send(form, event.submitter, page);
  });
}
