function enlarge(dialog: HTMLDialogElement, slides: readonly HTMLAnchorElement[], index: number): void {
  const pictures = slides.map((slide) => {
    const { alt = '', width = 0, height = 0, currentSrc } = slide.querySelector('img') ?? {};
    const large = Object.assign(new Image(width, height), { loading: 'lazy', src: slide.href, alt });
    // The smaller file is already here, and stands in until the large one is.
    if (currentSrc) large.style.background = `url("${currentSrc}") center / contain no-repeat`;
    return large;
  });
  dialog.querySelector('.gallery-zoom-pictures')?.replaceChildren(...pictures);
  dialog.showModal();
  pictures[index]?.scrollIntoView({ inline: 'center' });
}

/** Keeps the thumbnails in step with the stage, and opens the large pictures in a dialog. */
export default function gallery(_config: object, element: HTMLElement): void {
  const stage = element.querySelector('.gallery-stage');
  const dialog = element.querySelector('dialog');
  if (!stage || !dialog) return;
  const slides = [...stage.querySelectorAll('a')];
  const thumbnails = [...element.querySelectorAll('.gallery-thumbs a')];

  const markCurrent = (): void => {
    const current = Math.round(Math.abs(stage.scrollLeft) / stage.clientWidth);
    thumbnails.forEach((thumbnail, index) => (thumbnail.ariaCurrent = index === current ? 'true' : null));
  };
  stage.addEventListener('scroll', markCurrent, { passive: true });
  markCurrent();

  slides.forEach((slide, index) => {
    slide.addEventListener('click', (event) => {
      event.preventDefault();
      enlarge(dialog, slides, index);
    });
    thumbnails[index]?.addEventListener('click', (event) => {
      event.preventDefault();
      stage.scrollBy({ left: slide.getBoundingClientRect().left - stage.getBoundingClientRect().left });
    });
  });
  dialog.addEventListener('click', () => dialog.close());
}
