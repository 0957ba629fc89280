import type { Observable } from 'knockout';
import registry from 'uiRegistry';
import type { Multiselect } from '../../grid/columns/multiselect';
import { get } from '../../grid/http';
import type { GridProvider, Row } from '../../grid/provider';
import Insert, { type Insert as InsertType } from './insert';

/** A listing whose selected rows are a value of the form. @api */
export interface InsertListing extends InsertType {
  /** Registry queries for the listing's data source and its selections column. Both have defaults. */
  externalProvider?: string;
  selectionsProvider?: string;
  /** The keys of a row to keep. Without any it is kept whole. */
  externalData: string[];
  /** Hides the rows that `value` holds, rather than showing them selected. */
  externalFilterMode: boolean;
  /** False keeps the selection out of `value` until `save`. */
  realTimeLink: boolean;
  /** Whether `value` follows its `dataScope`, and whether it is written there. */
  dataLinks: { imports: boolean; exports: boolean };
  value: Observable<Row[] | undefined>;
  externalValue: Observable<Row[]>;
  grid?: { source: GridProvider; selections: Multiselect };
  seenRows: Map<string, Row>;
  isShowingValue: boolean;

  connect(source: GridProvider, selections: Multiselect): void;
  remember(rows: Row[]): void;
  showValue(): void;
  onSelection(): Promise<void>;
  readSelection(): Promise<Row[]>;
  save(): Promise<void>;
  reload(): void;
}

const PAGE_SIZE = 200;

/** After Select All, most of the selected rows have never been shown. */
async function fetchAll(source: GridProvider): Promise<Row[]> {
  const rows: Row[] = [];
  const pageCount = Math.ceil(source.totalRecords() / PAGE_SIZE);
  for (let current = 1; current <= pageCount; current++) {
    const query = { ...source.query(), paging: { pageSize: PAGE_SIZE, current } };
    rows.push(...(await get<{ items: Row[] }>(source.update_url, query)).items);
  }
  return rows;
}

export default Insert.extend<InsertListing>({
  defaults: {
    externalData: [],
    externalFilterMode: false,
    realTimeLink: true,
    dataLinks: { imports: true, exports: false },
    externalValue: [],
    isShowingValue: false,
  },

  initObservable() {
    this._super();
    this.seenRows = new Map();
    return this.observe('value externalValue');
  },

  initLinks() {
    const link = { value: `${this.provider}:${this.dataScope}` };
    if (this.dataLinks.imports) this.setLinks(link, 'imports');
    if (this.dataLinks.exports) this.setLinks(link, 'exports');
    this.value.subscribe(() => this.showValue());
    return this._super();
  },

  onRender(inserted) {
    const source = this.externalProvider ?? inserted.provider;
    const selections = this.selectionsProvider ?? { ns: this.ns, gridRole: 'selections' };
    registry.get<[GridProvider, Multiselect]>([source, selections], (...grid) => this.connect(...grid));
    this._super();
  },

  connect(source, selections) {
    this.grid = { source, selections };
    this.remember(source.rows());
    source.rows.subscribe((rows) => this.remember(rows));
    this.showValue();
    selections.selected.subscribe(() => void this.onSelection());
  },

  remember(rows) {
    for (const row of rows) this.seenRows.set(this.grid?.selections.idOf(row) ?? '', row);
  },

  showValue() {
    if (!this.grid || this.isShowingValue) return;
    const { source, selections } = this.grid;
    const rows = Object.values(this.value() ?? []);
    const ids = rows.map((row) => selections.idOf(row));
    this.remember(rows.filter((row) => !this.seenRows.has(selections.idOf(row))));
    this.isShowingValue = true;
    selections.deselectAll();
    if (this.externalFilterMode) {
      const hidden = { [selections.indexField ?? source.indexField]: { condition_type: 'nin', value: ids } };
      source.set('params.filters_modifier', ids.length > 0 ? hidden : {});
    } else {
      selections.preserveSelectionsOnFilter = true;
      selections.selected(ids);
    }
    this.isShowingValue = false;
  },

  async onSelection() {
    if (this.isShowingValue) return;
    if (this.realTimeLink) await this.save();
    else if (!this.grid?.selections.excludeMode()) this.externalValue(await this.readSelection());
  },

  async readSelection() {
    if (!this.grid) return [];
    const { source, selections } = this.grid;
    const rows: Row[] = selections.excludeMode()
      ? (await fetchAll(source)).filter((row) => selections.isSelected(row))
      : selections
          .selected()
          .map((id) => this.seenRows.get(id))
          .filter((row) => row !== undefined);
    const keys = Object.values(this.externalData);
    return keys.length > 0 ? rows.map((row) => Object.fromEntries(keys.map((key) => [key, row[key]]))) : rows;
  },

  async save() {
    if (!this.grid) return;
    try {
      this.externalValue(await this.readSelection());
    } catch (error) {
      return void this.failure((error as Error).message);
    }
    const hidden = this.externalFilterMode ? Object.values(this.value() ?? []) : [];
    // The listing already shows a selection that it has just reported.
    this.isShowingValue = !this.externalFilterMode;
    this.value([...hidden, ...this.externalValue()]);
    this.isShowingValue = false;
  },

  reload() {
    void this.grid?.source.reload();
  },
});
