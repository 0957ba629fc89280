interface Config {
  url: string;
  storageKey: string;
  productId?: number;
}

const MAX_KEPT = 12;

/** Puts the current product first in the browser's list, and gives the others. */
function remember({ storageKey, productId }: Config): number[] {
  try {
    const stored = (localStorage.getItem(storageKey) ?? '').split(',').map(Number);
    const others = stored.filter((id) => id > 0 && id !== productId);
    if (productId) localStorage.setItem(storageKey, [productId, ...others].slice(0, MAX_KEPT).join());
    return others;
  } catch {
    // The shopper has turned storage off.
    return [];
  }
}

async function show(address: string, element: HTMLElement): Promise<void> {
  const response = await fetch(address);
  if (!response.ok) return;
  element.innerHTML = await response.text();
  element.dispatchEvent(new Event('contentUpdated', { bubbles: true }));
}

/** Asks for the cards only when the shopper scrolls near them. If that fails, the page does without. */
export default function recentlyViewed(config: Config, element: HTMLElement): void {
  const ids = remember(config);
  if (ids.length === 0) return;
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      show(`${config.url}?ids=${ids.join()}`, element).catch(() => undefined);
    },
    // The tall margin above also catches a jump past the element.
    { rootMargin: '100000px 0px 300px' },
  );
  observer.observe(element);
}
