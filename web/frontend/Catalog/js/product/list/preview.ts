/** Shows a colour's picture on its card when the pointer or the focus reaches its swatch, and links the card to it. */
export default function preview(_config: object, grid: HTMLElement): void {
  const show = ({ target }: Event): void => {
    const swatch = (target as Element).closest<HTMLAnchorElement>('a[data-srcset]');
    const card = swatch?.closest('.product-item');
    const picture = card?.querySelector<HTMLImageElement>('.product-item-photo img');
    if (!swatch || !card || !picture) return;
    picture.srcset = swatch.dataset['srcset'] ?? '';
    card.querySelector('.alternate')?.remove();
    card.querySelector('.product-item-link')?.setAttribute('href', swatch.href);
  };
  grid.addEventListener('pointerover', show);
  grid.addEventListener('focusin', show);
}
