import type { Observable } from 'knockout';
import $t from 'mage/translate';
import type { Column } from '../columns/column';
import type { Listing } from '../listing';
import Part, { type GridPart } from '../part';

/** The column chooser. */
export interface ColumnsControl extends GridPart {
  minVisible: number;
  maxVisible: number;
  table: Observable<Listing | undefined>;
  columns(): Column[];
  countVisible(): number;
  isDisabled(column: Column): boolean;
  getHeaderMessage(): string;
  toggle(column: Column): void;
  /** The column that `column` would change places with. */
  neighbour(column: Column, step: number): Column | undefined;
  move(column: Column, step: number): void;
  reset(): void;
}

export default Part.extend<ColumnsControl>({
  defaults: { template: 'ui/grid/controls/columns', minVisible: 1, maxVisible: 30 },

  initObservable() {
    this._super();
    this.table = this.findPart('table');
    return this;
  },

  columns() {
    return (this.table()?.columns() ?? []).filter((column) => column.controlVisibility);
  },

  countVisible() {
    return this.columns().filter((column) => column.visible).length;
  },

  isDisabled(column) {
    return column.visible ? this.countVisible() <= this.minVisible : this.countVisible() >= this.maxVisible;
  },

  getHeaderMessage() {
    return $t('%1 of %2 shown', this.countVisible(), this.columns().length);
  },

  toggle(column) {
    column.visible = !column.visible;
  },

  neighbour(column, step) {
    const movable = this.columns().filter(({ draggable }) => draggable);
    return column.draggable ? movable[movable.indexOf(column) + step] : undefined;
  },

  move(column, step) {
    const target = this.neighbour(column, step);
    if (target) this.table()?.moveColumn(column, target);
  },

  reset() {
    this.source.update({ columns: {}, positions: this.source.defaultView.positions });
  },
});
