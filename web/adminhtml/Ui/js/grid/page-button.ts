import { afterConfirming, follow, type Link } from './follow';

/** A button in the page's header that posts, asks first, or runs its `on_click`. */
export default function pageButton(config: Link & { onClick?: string }, element: HTMLElement): void {
  element.addEventListener('click', (event) => {
    const { onClick } = config;
    event.preventDefault();
    if (onClick) afterConfirming(config.confirm, () => new Function('event', onClick).call(element, event));
    else follow(config);
  });
}
