import createMessage from 'Cerise_Theme/js/message';
import $t from 'mage/translate';

let pending: AbortController | undefined;

function regionsOf(root: ParentNode): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>('[data-offer]')];
}

/** Lets the old picture stay until the new one can be drawn. */
async function loadFirstPicture(region: HTMLElement): Promise<void> {
  const { sizes, srcset } = region.querySelector('img') ?? {};
  if (!srcset) return;
  await Promise.allSettled([Object.assign(new Image(), { sizes, srcset }).decode()]);
}

async function adopt(region: HTMLElement, fresh: HTMLElement, signal: AbortSignal): Promise<void> {
  const key = fresh.dataset['offerKey'];
  if (key !== undefined && key === region.dataset['offerKey']) return;
  await loadFirstPicture(fresh);
  if (signal.aborted) return;
  if (key !== undefined) region.dataset['offerKey'] = key;
  region.replaceChildren(...fresh.childNodes);
  region.dispatchEvent(new Event('contentUpdated', { bubbles: true }));
}

/**
 * Shows what the product page at `url` offers. Each element with `data-offer` takes the content of its namesake
 * there, unless their `data-offer-key` is the same. So the server alone decides prices, and its cache answers.
 * @api
 */
export default async function showOffer(url: URL): Promise<void> {
  pending?.abort();
  pending = new AbortController();
  const { signal } = pending;
  for (const region of regionsOf(document)) region.ariaBusy = 'true';
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(response.statusText);
    const fresh = regionsOf(new DOMParser().parseFromString(await response.text(), 'text/html'));
    const updates = regionsOf(document).map(async (region) => {
      const namesake = fresh.find((candidate) => candidate.dataset['offer'] === region.dataset['offer']);
      if (namesake) await adopt(region, namesake, signal);
      if (!signal.aborted) region.ariaBusy = null;
    });
    await Promise.all(updates);
  } catch {
    if (signal.aborted) return;
    const text = $t('The price of this choice could not be loaded. Reload the page to see it.');
    document
      .querySelector('[data-role="form-messages"]')
      ?.replaceChildren(createMessage({ type: 'error', text }));
  }
}
