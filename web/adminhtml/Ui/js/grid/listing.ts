import ko, { type Observable } from 'knockout';
import $t from 'mage/translate';
import layout from 'uiLayout';
import registry from 'uiRegistry';
import type { ActionsColumn } from './columns/actions';
import type { Column } from './columns/column';
import type { Multiselect } from './columns/multiselect';
import type { Editor } from './editing/editor';
import Part, { type GridPart } from './part';
import type { Row } from './provider';

const CONTROLS = 'a, button, input, select, label, details';
const ROW_INDEX = '${ $.$data.rowIndex }';

type Methods = Record<string, ((...params: unknown[]) => unknown) | undefined>;

/** The table. */
export interface Listing extends GridPart {
  editorConfig?: { enabled?: boolean };
  emptyTitle?: string;
  emptyText?: string;
  editor: Observable<Editor | undefined>;
  selections: Observable<Multiselect | undefined>;
  actions: Observable<ActionsColumn | undefined>;
  dragged: Observable<Column | undefined>;
  visibleColumns: () => Column[];
  /** In the user's order, between the selection and the actions. */
  columns(): Column[];
  moveColumn(column: Column, target: Column): void;
  dragEvents(column: Column): Record<string, (data: unknown, event: DragEvent) => boolean>;
  cellTemplate(row: Row, column: Column): string;
  rowLink(row: Row): string | undefined;
  onRowClick(row: Row, event: MouseEvent): boolean;
  /** @returns Whether the clicked cell's column has one. */
  applyFieldAction(row: Row, event: MouseEvent): boolean;
  state(): 'loading' | 'error' | 'noMatch' | 'empty' | 'rows';
  getEmptyTitle(): string;
}

export default Part.extend<Listing>({
  defaults: { template: 'ui/grid/listing', gridRole: 'table' },

  initialize() {
    this._super();
    if (this.editorConfig && this.editorConfig.enabled !== false) {
      const component = 'Cerise_Ui/js/grid/editing/editor';
      layout([
        { component, name: `${this.name}_editor`, provider: this.provider, config: this.editorConfig },
      ]);
    }
    return this;
  },

  initObservable() {
    this._super();
    this.editor = this.findPart('editor');
    this.selections = this.findPart('selections');
    this.actions = this.findPart('actions');
    this.dragged = ko.observable();
    this.visibleColumns = ko.pureComputed(() => this.columns().filter((column) => column.visible));
    return this;
  },

  columns() {
    const { positions } = this.source.view();
    const rank = ({ index, pinned }: Column): number => {
      if (pinned) return pinned === 'start' ? -1 : positions.length + 1;
      return positions.includes(index) ? positions.indexOf(index) : positions.length;
    };
    return [...(this.elems() as Column[])].sort((first, second) => rank(first) - rank(second));
  },

  moveColumn(column, target) {
    if (!column.draggable || !target.draggable) return;
    const positions = this.columns().map(({ index }) => index);
    const place = positions.indexOf(target.index);
    positions.splice(positions.indexOf(column.index), 1);
    positions.splice(place, 0, column.index);
    this.source.update({ positions });
  },

  // Knockout prevents an event's default unless its handler returns true. For dragover, that allows the drop.
  dragEvents(column) {
    return {
      dragstart: (_data, event) => {
        event.dataTransfer?.setData('text/plain', column.label);
        this.dragged(column);
        return true;
      },
      dragover: () => !(this.dragged() && column.draggable),
      drop: () => {
        const dragged = this.dragged();
        if (dragged) this.moveColumn(dragged, column);
        return false;
      },
      dragend: () => {
        this.dragged(undefined);
        return true;
      },
    };
  },

  cellTemplate(row, column) {
    // Through a computed, so that editing one row does not redraw the cells of the others.
    const isEdited = ko.pureComputed(() => this.editor()?.fieldOf(row, column) !== undefined);
    return isEdited() ? 'ui/grid/editing/field' : column.bodyTmpl;
  },

  rowLink(row) {
    return this.actions()?.getRowLink(row);
  },

  onRowClick(row, event) {
    const isControl = (event.target as Element).closest(CONTROLS);
    if (isControl || this.editor()?.draftOf(row) || getSelection()?.type === 'Range') return true;
    if (this.applyFieldAction(row, event)) return true;
    const link = this.rowLink(row);
    if (!link) this.selections()?.toggle(row);
    else if (event.ctrlKey || event.metaKey) window.open(link);
    else location.assign(link);
    return true;
  },

  applyFieldAction(row, event) {
    const place = (event.target as Element).closest('td')?.cellIndex ?? -1;
    const action = this.visibleColumns()[place]?.fieldAction;
    const provider = action && (registry.get(action.provider) as unknown as Methods | undefined);
    if (!action || !provider?.[action.target]) return false;
    const rowIndex = this.source.rows().indexOf(row);
    const params = Object.values(action.params ?? [ROW_INDEX]);
    provider[action.target]?.(...params.map((param) => (param === ROW_INDEX ? rowIndex : param)));
    return true;
  },

  state() {
    const { source } = this;
    if (source.rows().length > 0) return 'rows';
    if (source.isLoading()) return 'loading';
    if (source.error()) return 'error';
    return source.isFiltered() ? 'noMatch' : 'empty';
  },

  getEmptyTitle() {
    return this.emptyTitle ?? $t('Nothing here yet');
  },
});
