import type { Observable } from 'knockout';
import utils from 'mageUtils';
import layout from 'uiLayout';
import Group, { type Group as GroupType } from 'Cerise_Ui/js/form/components/group';
import standard from 'Cerise_Ui/js/lib/validation/standard';
import sortable from '../form/sortable';
import tree from '../form/tree';
import type { RowRecord } from './record';

export type Row = Record<string, unknown>;

/** A list of rows at `<dataScope>.<own name>`. Only the rows of the current page have components. @api */
export interface DynamicRows extends GroupType {
  uid: string;
  recordTemplate: string;
  pageSize: number;
  defaultRecord: boolean;
  dndConfig: { enabled: boolean };
  positionProvider: string;
  deleteProperty: string;
  /** If set, a deleted row stays in the data with this value under `deleteProperty`. */
  deleteValue: unknown;
  currentPage: Observable<number>;
  /** The places in the data of the rows that are not deleted. */
  places: Observable<number[]>;
  knownRows: unknown;
  initialRows: Row[];
  isEdited: boolean;

  getPath(): string;
  getRows(): Row[];
  /** Replaces every row. */
  setRows(rows: Row[]): void;
  onDataChange(): void;
  dropRecords(isStale: (place: number) => boolean): void;
  showRows(): void;
  createRecords(): void;
  getRecords(): RowRecord[];
  getPageCount(): number;
  getPlacesOnPage(): number[];
  turnPage(page: number): void;
  showPath(path: string): boolean;
  addChild(row?: Row): void;
  addRow(): void;
  deleteRecord(place: number): void;
  /** Both count the rows that are not deleted. */
  moveRow(from: number, to: number): void;
  onHandleKey(record: RowRecord, event: KeyboardEvent): boolean;
  onListRendered(list: HTMLElement): void;
  hasChanged(): boolean;
  reset(): void;
  overload(): void;
}

const REBUILD_MS = 150;

/** Rows that are being rebuilt leave a gap for a moment, which must not make the page jump. */
function holdHeight(element: HTMLElement | null): void {
  if (!element) return;
  element.style.minHeight = `${element.offsetHeight}px`;
  setTimeout(() => (element.style.minHeight = ''), REBUILD_MS);
}

async function focus(selector: string): Promise<void> {
  (await tree.whenPresent(() => document.querySelector<HTMLElement>(selector)))?.focus();
}

export default Group.extend<DynamicRows>({
  defaults: {
    template: 'ui/dynamic-rows/templates/default',
    rowLayout: 'table',
    recordTemplate: 'record',
    pageSize: 20,
    addButton: true,
    addButtonLabel: '',
    deleteButton: true,
    columnsHeader: true,
    emptyText: '',
    notice: '',
    defaultRecord: false,
    dndConfig: { enabled: true },
    positionProvider: 'position',
    deleteProperty: 'delete',
    deleteValue: false,
    currentPage: 1,
    places: [],
    isEdited: false,
  },

  initialize() {
    this._super();
    this.uid = utils.uniqueid();
    const position = (row: Row): number => Number(row[this.positionProvider] ?? Infinity);
    const rows = this.getRows().sort((first, second) => position(first) - position(second) || 0);
    this.source?.set(this.getPath(), rows.length === 0 && this.defaultRecord ? [{}] : rows);
    this.overload();
    this.showRows();
    this.setListeners({
      [`${this.provider}:${this.getPath()}`]: 'onDataChange',
      [`${this.provider}:data.reset`]: 'reset',
      [`${this.provider}:data.overload`]: 'overload',
    });
    return this;
  },

  initObservable() {
    this._super();
    return this.observe('currentPage places');
  },

  getPath() {
    return utils.fullPath(this.dataScope, this.index);
  },

  getRows() {
    return Object.values(this.source?.get(this.getPath()) ?? []) as Row[];
  },

  setRows(rows) {
    const earlier = this.getRows();
    this.dropRecords((place) => rows[place] !== earlier[place]);
    this.knownRows = rows;
    this.source?.set(this.getPath(), rows);
    for (const place of this.dndConfig.enabled ? rows.keys() : []) {
      this.source?.set(`${this.getPath()}.${place}.${this.positionProvider}`, place + 1);
    }
    this.isEdited = true;
    this.showRows();
  },

  /** A field changes the list in place, so another list is another component's doing. */
  onDataChange() {
    if (this.source?.get(this.getPath()) === this.knownRows) return;
    this.isEdited = true;
    this.dropRecords(() => true);
    this.showRows();
  },

  dropRecords(isStale) {
    this.isEdited = this.hasChanged();
    const stale = (this.elems() as RowRecord[]).filter(({ recordId }) => isStale(recordId));
    if (stale.length > 0) holdHeight(document.getElementById(`field-${this.uid}`));
    for (const record of stale) record.destroy();
  },

  showRows() {
    this.knownRows = this.source?.get(this.getPath());
    const isDeleted = (row: Row): boolean =>
      Boolean(this.deleteValue) && standard.isLooselyEqual(row[this.deleteProperty], this.deleteValue);
    this.places(this.getRows().flatMap((row, place) => (isDeleted(row) ? [] : [place])));
    this.currentPage(Math.max(1, Math.min(this.currentPage(), this.getPageCount())));
    const shown = this.getPlacesOnPage();
    this.dropRecords((place) => !shown.includes(place));
    // Several changes in one go must not create rows that the last of them has removed.
    queueMicrotask(() => this.createRecords());
  },

  createRecords() {
    const missing = this.getPlacesOnPage().filter((place) => !this.getChild(String(place)));
    const nodeTemplate = `${this.name}.${this.recordTemplate}`;
    for (const recordId of missing) {
      const scope = { name: String(recordId), dataScope: `${this.index}.${recordId}` };
      layout([{ ...scope, parent: this.name, nodeTemplate, recordId }]);
    }
  },

  getRecords() {
    return (this.elems() as RowRecord[]).toSorted((first, second) => first.recordId - second.recordId);
  },

  getPageCount() {
    return Math.ceil(this.places().length / this.pageSize);
  },

  getPlacesOnPage() {
    return this.places().slice((this.currentPage() - 1) * this.pageSize, this.currentPage() * this.pageSize);
  },

  turnPage(page) {
    this.currentPage(page);
    this.showRows();
  },

  showPath(path) {
    const prefix = `${this.getPath()}.`;
    const index = path.startsWith(prefix) ? this.places().indexOf(parseInt(path.slice(prefix.length))) : -1;
    const page = Math.floor(index / this.pageSize) + 1;
    if (index === -1 || page === this.currentPage()) return false;
    this.turnPage(page);
    return true;
  },

  addChild(row = {}) {
    const rows = this.getRows();
    const highestId = Math.max(-1, ...rows.map((other) => Number(other['record_id'] ?? -1)));
    this.currentPage(Math.ceil((this.places().length + 1) / this.pageSize));
    this.setRows([...rows, { record_id: highestId + 1, ...row }]);
  },

  addRow() {
    this.addChild();
    void focus(`#row-${CSS.escape(this.uid)}-${this.places().at(-1)} :is(input, select, textarea)`);
  },

  deleteRecord(place) {
    const rows = this.getRows();
    if (this.deleteValue) rows[place] = { ...rows[place], [this.deleteProperty]: this.deleteValue };
    else rows.splice(place, 1);
    this.setRows(rows);
    document.getElementById(`field-${this.uid}`)?.focus({ preventScroll: true });
  },

  moveRow(from, to) {
    const [source, target] = [this.places()[from], this.places()[to]];
    if (source === undefined || target === undefined) return;
    const rows = this.getRows();
    rows.splice(target, 0, ...rows.splice(source, 1));
    this.currentPage(Math.floor(to / this.pageSize) + 1);
    this.setRows(rows);
    void focus(`#row-${CSS.escape(this.uid)}-${this.places()[to]} .form-drag-handle`);
  },

  onHandleKey({ recordId }, event) {
    const step = sortable.stepOf(event);
    const index = this.places().indexOf(recordId);
    if (step) this.moveRow(index, index + step);
    return !step;
  },

  onListRendered(list) {
    if (!this.dndConfig.enabled) return;
    void sortable.enableDragging(list, (from, to) => {
      const earlier = (this.currentPage() - 1) * this.pageSize;
      this.moveRow(earlier + from, earlier + to);
    });
  },

  hasChanged() {
    return this.isEdited || tree.descendants(this).some((part) => part.hasChanged?.());
  },

  reset() {
    this.dropRecords(() => true);
    this.source?.set(this.getPath(), utils.copy(this.initialRows));
    this.showRows();
    this.isEdited = false;
  },

  overload() {
    this.initialRows = utils.copy(this.getRows());
    this.isEdited = false;
  },
});
