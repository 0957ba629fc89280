import type { Observable, ObservableArray } from 'knockout';
import Select, { type Select as SelectType } from 'Cerise_Ui/js/form/element/select';
import options, { type Option, type RawOptions } from 'Cerise_Ui/js/form/options';
import client from '../client';

/** A select that is searched by typing. Its options may form a tree, or come from `searchUrl`. @api */
export interface UiSelect extends SelectType {
  searchOptions: boolean;
  searchUrl: string;
  pageLimit: number;
  isOpen: Observable<boolean>;
  searchText: Observable<string>;
  searchState: Observable<'idle' | 'loading' | 'failed'>;
  activeIndex: Observable<number>;
  pageCount: Observable<number>;
  found: ObservableArray<Option>;
  lastSearch?: AbortController;

  getChosen(): Option[];
  getMatches(): Option[];
  openList(): boolean;
  closeList(): void;
  onSearch(): void;
  search(): Promise<void>;
  showMore(): void;
  onScroll(field: UiSelect, event: Event): void;
  onKey(field: UiSelect, event: KeyboardEvent): boolean;
  moveActive(step: number): void;
  pick(option: Option): void;
  drop(option: Option): void;
}

const TYPING_PAUSE_MS = 200;
const NEAR_END_PX = 80;

function simplify(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

export default Select.extend<UiSelect>({
  defaults: {
    elementTmpl: 'ui/form/element/ui-select',
    multiple: true,
    searchOptions: false,
    searchUrl: '',
    pageLimit: 50,
    isOpen: false,
    searchText: '',
    searchState: 'idle',
    activeIndex: 0,
    pageCount: 1,
    found: [],
  },

  initObservable() {
    this._super();
    this.observe('isOpen searchText searchState activeIndex pageCount found');
    this.searchText.subscribe(() => this.onSearch());
    return this;
  },

  normalizeData(value) {
    return this.multiple ? this._super() : (value ?? '');
  },

  getChosen() {
    const values = options
      .toValues(this.multiple ? this.value() : [this.value()])
      .filter((value) => value !== '');
    return values.map((value) => this.getOption(value) ?? { value, label: String(value), parents: [] });
  },

  getMatches() {
    if (this.searchOptions) return this.found();
    const words = simplify(this.searchText()).split(' ');
    const matches = this.getFlatOptions().filter(({ label, parents }) => {
      const text = simplify([...parents, label].join(' '));
      return words.every((word) => text.includes(word));
    });
    return matches.slice(0, this.pageLimit * this.pageCount());
  },

  openList() {
    if (!this.isOpen() && !this.disabled()) this.onSearch();
    return true;
  },

  closeList() {
    if (!this.isOpen()) return;
    this.searchText('').isOpen(false);
    this.lastSearch?.abort();
  },

  onSearch() {
    this.isOpen(true).activeIndex(0).pageCount(1);
    if (this.searchOptions) void this.search();
  },

  async search() {
    this.lastSearch?.abort();
    const { signal } = (this.lastSearch = new AbortController());
    const page = this.pageCount();
    const query = { searchKey: this.searchText(), page, limit: this.pageLimit };
    const address = client.withQuery(this.searchUrl, query);

    this.searchState('loading');
    await new Promise((resume) => setTimeout(resume, TYPING_PAUSE_MS));
    try {
      const response = await fetch(address, { signal, headers: { accept: 'application/json' } });
      const reply = (await response.json()) as { options?: RawOptions };
      this.found([...(page > 1 ? this.found() : []), ...options.flatten(reply.options)]);
      this.searchState(response.ok ? 'idle' : 'failed');
    } catch {
      if (signal.aborted) return;
      this.found([]);
      this.searchState('failed');
    }
  },

  showMore() {
    if (this.getMatches().length < this.pageLimit * this.pageCount()) return;
    this.pageCount(this.pageCount() + 1);
    if (this.searchOptions) void this.search();
  },

  onScroll(_field, { target }) {
    const { scrollHeight, scrollTop, clientHeight } = target as HTMLElement;
    if (scrollHeight - scrollTop - clientHeight < NEAR_END_PX) this.showMore();
  },

  onKey(_field, { key }) {
    const active = this.isOpen() && this.searchState() !== 'loading' && this.getMatches()[this.activeIndex()];
    const last = this.getChosen().at(-1);
    if (key === 'ArrowDown' || key === 'ArrowUp') this.moveActive(key === 'ArrowDown' ? 1 : -1);
    else if (key === 'Enter' && active) this.pick(active);
    else if (key === 'Escape' && this.isOpen()) this.closeList();
    else if (key === 'Backspace' && this.searchText() === '' && last) this.drop(last);
    else return true;
    return false;
  },

  moveActive(step) {
    if (!this.isOpen()) return this.onSearch();
    this.activeIndex(Math.max(0, Math.min(this.getMatches().length - 1, this.activeIndex() + step)));
    document.getElementById(`${this.uid}-${this.activeIndex()}`)?.scrollIntoView({ block: 'nearest' });
  },

  pick(option) {
    if (option.disabled) return;
    if (!this.getOption(option.value)) this.options([...this.options(), option]);
    this.choose(option);
    if (!this.multiple || this.searchText()) this.closeList();
  },

  drop(option) {
    this.choose(this.multiple ? option : { ...option, value: '' });
    document.getElementById(this.uid)?.focus();
  },
});
