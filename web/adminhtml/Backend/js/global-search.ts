import $t from 'mage/translate';
import type { SearchHit } from '#modules/Backend/Api/SearchProvider';

const TYPING_PAUSE_MS = 150;

function optionFor(hit: SearchHit, index: number): HTMLAnchorElement {
  const part = (className: string, textContent = ''): HTMLElement =>
    Object.assign(document.createElement('span'), { className, textContent });
  const option = document.createElement('a');
  Object.assign(option, { id: `global-search-hit-${index}`, href: hit.url, role: 'option', tabIndex: -1 });
  option.className = 'admin-popover-item';
  option.append(
    part('truncate', hit.title),
    part('flex-1 truncate text-muted', hit.description),
    part('badge', hit.type),
  );
  return option;
}

function isShortcut(event: KeyboardEvent): boolean {
  if (event.key === 'k') return event.ctrlKey || event.metaKey;
  const isTyping = (event.target as Element).closest('input, textarea, select, [contenteditable]');
  return event.key === '/' && !isTyping;
}

/** The search box in the admin's header. */
export default function globalSearch(config: { url: string }, root: HTMLElement): void {
  const input = root.querySelector('input') as HTMLInputElement;
  const panel = root.querySelector('.admin-popover') as HTMLElement;
  const list = root.querySelector('[role=listbox]') as HTMLElement;
  const status = root.querySelector('[role=status]') as HTMLElement;
  let options: HTMLAnchorElement[] = [];
  let selected = 0;
  let timer = 0;

  function setOpen(isOpen: boolean): void {
    panel.hidden = !isOpen;
    input.ariaExpanded = String(isOpen);
  }

  function select(index: number): void {
    selected = (index + options.length) % options.length || 0;
    options.forEach((option, position) => (option.ariaSelected = String(position === selected)));
    input.setAttribute('aria-activedescendant', options[selected]?.id ?? '');
    options[selected]?.scrollIntoView({ block: 'nearest' });
  }

  async function find(text: string): Promise<{ hits: SearchHit[]; message: string }> {
    try {
      const address = `${config.url}?query=${encodeURIComponent(text)}`;
      const response = await fetch(address, { headers: { accept: 'application/json' } });
      if (!response.ok) {
        return { hits: [], message: ((await response.json()) as { message: string }).message };
      }
      const hits = (await response.json()) as SearchHit[];
      return { hits, message: hits.length > 0 ? '' : $t('Nothing matches "%1".', text) };
    } catch {
      return { hits: [], message: $t('The search failed. Check your connection and try again.') };
    }
  }

  async function search(): Promise<void> {
    const text = input.value.trim();
    if (text === '') return setOpen(false);
    const { hits, message } = await find(text);
    if (text !== input.value.trim()) return;
    options = hits.map(optionFor);
    list.replaceChildren(...options);
    status.textContent = message;
    setOpen(document.activeElement === input);
    select(0);
  }

  input.addEventListener('input', () => {
    clearTimeout(timer);
    timer = window.setTimeout(() => void search(), TYPING_PAUSE_MS);
  });
  input.addEventListener('focus', () => void search());
  input.addEventListener('blur', () => setOpen(false));
  panel.addEventListener('mousedown', (event) => event.preventDefault());
  input.addEventListener('keydown', (event) => {
    if (panel.hidden) return;
    if (event.key === 'Escape') setOpen(false);
    if (event.key === 'Enter') options[selected]?.click();
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault();
      select(selected + (event.key === 'ArrowDown' ? 1 : -1));
    }
  });
  document.addEventListener('keydown', (event) => {
    if (!isShortcut(event)) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
  if (document.activeElement === input) void search();
}
