import ko from 'knockout';
import Part, { type GridPart } from '../part';
import type { Row } from '../provider';

export interface Column extends GridPart {
  label: string;
  headerTmpl: string;
  bodyTmpl: string;
  /** Reads and writes the user's choice. The configured value is its default. */
  visible: boolean;
  sortable: boolean;
  draggable: boolean;
  controlVisibility: boolean;
  /** Keeps the column at one edge of the table. */
  pinned?: 'start' | 'end';
  fieldClass: Record<string, boolean>;
  editor?: string | { editorType?: string; validation?: Record<string, unknown> };
  /** What a click on a cell does: it calls the method `target` of the component `provider`. */
  fieldAction?: { provider: string; target: string; params?: unknown[] | Record<string, unknown> };
  /** The cell's text. */
  getLabel(row: Row): string;
  /** The text for a value that is not empty. */
  format(value: unknown, row: Row): string;
  getFieldClass(): Record<string, boolean>;
  direction(): 'asc' | 'desc' | undefined;
  ariaSort(): string | undefined;
  sort(): void;
}

export default Part.extend<Column>({
  defaults: {
    headerTmpl: 'ui/grid/columns/text',
    bodyTmpl: 'ui/grid/cells/text',
    label: '',
    visible: true,
    sortable: true,
    draggable: true,
    controlVisibility: true,
    fieldClass: {},
    ignoreTmpls: { fieldAction: true },
  },

  initObservable() {
    this._super();
    const byDefault = this.visible;
    const isVisible = ko.pureComputed(() => this.source.view().columns[this.index]?.visible ?? byDefault);
    return Object.defineProperty(this, 'visible', {
      get: isVisible,
      set: (visible: boolean) => {
        this.source.update({ columns: { ...this.source.view().columns, [this.index]: { visible } } });
      },
    });
  },

  getLabel(row) {
    const value = row[this.index];
    return value === null || value === undefined || value === '' ? '' : this.format(value, row);
  },

  format(value) {
    return Array.isArray(value) ? value.join(', ') : String(value);
  },

  getFieldClass() {
    return this.fieldClass;
  },

  direction() {
    const { sorting } = this.source.view();
    return sorting?.field === this.index ? sorting.direction : undefined;
  },

  ariaSort() {
    const direction = this.direction();
    return direction && { asc: 'ascending', desc: 'descending' }[direction];
  },

  sort() {
    this.source.update({
      sorting: { field: this.index, direction: this.direction() === 'asc' ? 'desc' : 'asc' },
    });
  },
});
