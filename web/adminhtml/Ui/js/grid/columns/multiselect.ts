import ko, { type Observable, type ObservableArray } from 'knockout';
import type { Fields } from '../http';
import type { Row } from '../provider';
import BaseColumn, { type Column } from './column';

export interface Selections {
  selected: string[];
  excluded: string[];
  /** True after Select All: every matching row but `excluded` is meant. */
  excludeMode: boolean;
  total: number;
  params: Fields;
}

export interface Multiselect extends Column {
  indexField?: string;
  preserveSelectionsOnFilter: boolean;
  rows: ObservableArray<Row>;
  selected: ObservableArray<string>;
  excluded: ObservableArray<string>;
  excludeMode: Observable<boolean>;
  idOf(row: Row): string;
  isSelected(row: Row): boolean;
  isPageSelected(): boolean;
  totalSelected(): number;
  setSelected(rows: Row[], isSelected: boolean): void;
  toggle(row: Row): void;
  togglePage(): void;
  selectAll(): void;
  deselectAll(): void;
  getSelections(): Selections;
  /** The listing's query with exactly one of `selected` and `excluded`. */
  toRequest(): Fields;
}

export default BaseColumn.extend<Multiselect>({
  defaults: {
    gridRole: 'selections',
    headerTmpl: 'ui/grid/columns/multiselect',
    bodyTmpl: 'ui/grid/cells/multiselect',
    fieldClass: { 'data-grid-checkbox-cell': true },
    pinned: 'start',
    draggable: false,
    controlVisibility: false,
    preserveSelectionsOnFilter: false,
  },

  initObservable() {
    this._super();
    this.rows = this.source.rows;
    this.selected = ko.observableArray<string>();
    this.excluded = ko.observableArray<string>();
    this.excludeMode = ko.observable(false);

    const filtering = ko.pureComputed(() =>
      JSON.stringify([this.source.view().filters, this.source.view().search]),
    );
    filtering.subscribe(() => {
      if (this.excludeMode() || !this.preserveSelectionsOnFilter) this.deselectAll();
    });
    return this;
  },

  idOf(row) {
    return String(row[this.indexField ?? this.source.indexField]);
  },

  isSelected(row) {
    const id = this.idOf(row);
    return this.excludeMode() ? !this.excluded().includes(id) : this.selected().includes(id);
  },

  isPageSelected() {
    return this.rows().length > 0 && this.rows().every((row) => this.isSelected(row));
  },

  totalSelected() {
    return this.excludeMode() ? this.source.totalRecords() - this.excluded().length : this.selected().length;
  },

  setSelected(rows, isSelected) {
    const ids = rows.map((row) => this.idOf(row));
    const change = (list: ObservableArray<string>, isListed: boolean): void => {
      list(isListed ? [...new Set([...list(), ...ids])] : list().filter((id) => !ids.includes(id)));
    };
    if (this.excludeMode()) change(this.excluded, !isSelected);
    change(this.selected, isSelected);
  },

  toggle(row) {
    this.setSelected([row], !this.isSelected(row));
  },

  togglePage() {
    this.setSelected(this.rows(), !this.isPageSelected());
  },

  selectAll() {
    this.excluded([]);
    this.excludeMode(true);
    this.setSelected(this.rows(), true);
  },

  deselectAll() {
    this.excludeMode(false);
    this.excluded([]);
    this.selected([]);
  },

  getSelections() {
    return {
      selected: this.selected(),
      excluded: this.excluded(),
      excludeMode: this.excludeMode(),
      total: this.totalSelected(),
      params: this.source.query(),
    };
  },

  toRequest() {
    const { selected, excluded, excludeMode, params } = this.getSelections();
    if (!excludeMode) return { ...params, selected };
    return { ...params, excluded: excluded.length > 0 ? excluded : 'false' };
  },
});
