const RESULTS = '.column.main';

function swap(selector: string, scope: ParentNode, source: ParentNode): void {
  const fresh = source.querySelector(selector);
  if (!fresh) throw new Error(`The page has no ${selector}.`);
  scope.querySelector(selector)?.replaceChildren(...fresh.childNodes);
}

/** Applies each choice at once and in place, so that the drawer stays open and the focus where it is. */
export default class Filters {
  private request?: AbortController;
  private shownQuery = location.search;

  constructor(
    _config: object,
    private readonly form: HTMLFormElement,
  ) {
    form.addEventListener('change', () => void this.apply());
    window.addEventListener('popstate', () => {
      if (location.search !== this.shownQuery) location.reload();
    });
  }

  private async apply(): Promise<void> {
    const fields = [...new FormData(this.form)].map(([name, value]) => [name, String(value)]);
    const query = new URLSearchParams(fields).toString();
    const target = location.pathname + (query && `?${query}`);
    this.request?.abort();
    const { signal } = (this.request = new AbortController());
    document.querySelector(RESULTS)?.setAttribute('aria-busy', 'true');
    try {
      const html = await (await fetch(target, { signal })).text();
      this.show(new DOMParser().parseFromString(html, 'text/html'));
      history.pushState(null, '', target);
      this.shownQuery = location.search;
    } catch {
      // Loading the page whole shows the shopper what is wrong.
      if (!signal.aborted) location.assign(target);
    }
  }

  private show(page: Document): void {
    const { form } = this;
    for (const script of page.querySelectorAll('noscript')) script.remove();
    const focused = document.activeElement as HTMLInputElement | null;
    const states = [...form.querySelectorAll('details')].map(({ id, open, lastElementChild }) => ({
      id,
      open,
      scrollTop: lastElementChild?.scrollTop ?? 0,
    }));
    const source = page.getElementById(form.id) ?? page.head;
    swap('.filter-options', form, source);
    swap('.drawer-footer', form, source);
    swap(RESULTS, document, page);

    for (const { id, open, scrollTop } of states) {
      const details = document.getElementById(id);
      details?.toggleAttribute('open', open);
      details?.lastElementChild?.scrollTo(0, scrollTop);
    }
    [...form.querySelectorAll('input')]
      .find(({ name, value }) => name === focused?.name && value === focused.value)
      ?.focus({ preventScroll: true });

    const results = document.querySelector(RESULTS);
    results?.removeAttribute('aria-busy');
    results?.dispatchEvent(new Event('contentUpdated', { bubbles: true }));
    const summary = results?.querySelector('.toolbar-amount, .heading')?.textContent ?? '';
    form.querySelector('[aria-live]')?.replaceChildren(summary);
  }
}
