import ko, { type Observable, type ObservableArray } from 'knockout';
import Element, { type UiElement } from 'uiElement';
import type { ListingData, Row } from '#modules/Ui/Api/DataProvider';
import type { ViewState } from '#modules/Ui/Model/viewState';
import './bindings';
import { get, type Fields } from './http';

export type { Row, ViewState };

/** Holds a listing's state and its rows. Every other part of the grid is a view of it. */
export interface GridProvider extends UiElement {
  update_url: string;
  indexField: string;
  /** What the next request sends. Changing it with `set` reloads. */
  params: Fields;
  data: ListingData;
  /** The state that XML describes, and the one that the page starts with. Both come from the server. */
  defaultView: ViewState;
  initialView: ViewState;
  view: Observable<ViewState>;
  rows: ObservableArray<Row>;
  totalRecords: Observable<number>;
  isLoading: Observable<boolean>;
  hasLoaded: Observable<boolean>;
  error: Observable<string>;
  request?: AbortController;
  requested?: string;
  /** Changes the state. Unless `changes` names a page, a change of the rows goes back to the first. */
  update(changes: Partial<ViewState>): void;
  isFiltered(): boolean;
  clearFilters(): void;
  /** The parameters that say which rows are meant, without paging. */
  query(): Fields;
  idOf(row: Row): string;
  reload(): Promise<void>;
  onViewChange(): void;
  onParamsChange(): void;
  setData(data: ListingData): void;
}

export default Element.extend<GridProvider>({
  defaults: {
    params: {},
    data: { items: [], totalRecords: 0 },
    listens: { params: 'onParamsChange' },
  },

  initialize() {
    this._super();
    this.view.subscribe(() => this.onViewChange());
    this.onViewChange();
    return this;
  },

  initObservable() {
    this._super();
    this.view = ko.observable(this.initialView);
    this.rows = ko.observableArray<Row>();
    this.totalRecords = ko.observable(0);
    this.isLoading = ko.observable(true);
    this.hasLoaded = ko.observable(false);
    this.error = ko.observable('');
    return this;
  },

  update(changes) {
    const changesRows = ['filters', 'search', 'sorting'].some((key) => key in changes);
    const { paging } = this.view();
    this.view({ ...this.view(), paging: changesRows ? { ...paging, current: 1 } : paging, ...changes });
  },

  isFiltered() {
    const { filters, search } = this.view();
    return search !== '' || Object.keys(filters).length > 0;
  },

  clearFilters() {
    this.update({ filters: {}, search: '' });
  },

  query() {
    const { paging: _paging, ...query } = this.params;
    return query;
  },

  idOf(row) {
    return String(row[this.indexField]);
  },

  onViewChange() {
    const { filters, search, sorting, paging } = this.view();
    this.set('params', { ...this.params, ...structuredClone({ filters, search, sorting, paging }) });
    this.onParamsChange();
  },

  /** Waits for the end of the current task, so that several changes make one request. */
  onParamsChange() {
    queueMicrotask(() => {
      if (JSON.stringify(this.params) !== this.requested) void this.reload();
    });
  },

  async reload() {
    this.request?.abort();
    const request = new AbortController();
    const { signal } = request;
    this.request = request;
    this.requested = JSON.stringify(this.params);
    this.isLoading(true);
    this.trigger('reload');
    try {
      const data = await get<ListingData>(this.update_url, this.params, { signal });
      if (!signal.aborted) this.setData(data);
    } catch (error) {
      if (signal.aborted) return;
      this.error((error as Error).message);
      this.rows([]);
      this.totalRecords(0);
      this.isLoading(false);
    }
  },

  setData(data) {
    const { paging } = this.view();
    const lastPage = Math.max(1, Math.ceil(data.totalRecords / paging.pageSize));
    if (paging.current > lastPage) {
      this.update({ paging: { ...paging, current: lastPage } });
      return;
    }
    this.error('');
    this.totalRecords(data.totalRecords);
    this.rows(data.items);
    this.hasLoaded(true);
    this.isLoading(false);
    this.set('data', data);
    this.trigger('reloaded');
  },
});
