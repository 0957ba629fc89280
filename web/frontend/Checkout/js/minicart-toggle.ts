import customerData from 'Cerise_Customer/js/customer-data';
import type { CartSection } from './types';

const MAX_SHOWN_COUNT = 99;

/** The header's cart link. It shows the count, and loads Knockout only when the drawer first opens. */
export default function minicartToggle({ jsLayout }: { jsLayout: object }, element: HTMLElement): void {
  const link = element.querySelector('a');
  const counter = element.querySelector('.counter');
  const drawer = element.querySelector('dialog');
  if (!link || !counter || !drawer) return;

  const cart = customerData.get<CartSection>('cart');
  const showCount = (): void => {
    const count = Math.ceil(cart().summary_count ?? 0);
    counter.textContent = count > MAX_SHOWN_COUNT ? `${MAX_SHOWN_COUNT}+` : String(count || '');
  };
  cart.subscribe(showCount);
  showCount();
  // Beside the cart itself, a drawer would be a second copy that falls out of step.
  if (document.body.classList.contains('checkout-cart-index')) return;

  let started: Promise<void> | undefined;
  const open = async (): Promise<void> => {
    if (!drawer.open) drawer.showModal();
    drawer.ariaBusy = 'true';
    try {
      started ??= import('Cerise_Ui/js/core/app').then((app) => app.default(jsLayout));
      await Promise.all([started, customerData.reload(['cart'])]);
    } catch {
      location.assign(link.href);
    }
    drawer.ariaBusy = null;
  };

  link.ariaHasPopup = 'dialog';
  link.addEventListener('click', (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    void open();
  });
  drawer.addEventListener('click', (event) => event.target === drawer && drawer.close());
  document.addEventListener('ajax:addToCart', () => void open());
}
